package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.RotationAlgorithms;
import dev.rotakit.Rotator;
import dev.rotakit.gate.rotations.Sizes;
import dev.rotakit.gate.rotations.tune.Profiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A size or an algorithm is written the same way in an option, a profile and a command. */
class GrammarsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"1536KiB", "1536k", "1536KB", "1.5MiB", "1.5m", "1572864B", "1572864b"})
  void sizes(String size) throws IOException {
    assertThat(Sizes.parse(size)).isEqualTo(1536 * 1024);
    assertThat(RotationAlgorithms.named("tower:block=" + size).options().get("block"))
        .contains("(1536KiB)");
    Rotator rotator = following("byte." + size + "-max = dolphin");
    assertThat(Stream.of(1536 * 1024 - 1, 1536 * 1024))
        .map(length -> rotator.algorithmFor(byte[].class, length).name())
        .containsExactly("auto", "dolphin");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tower:block=7", "Tower:block=7", " TOWER : block = 7 "})
  void algorithms(String spec) throws IOException {
    assertThat(RotationAlgorithms.named(spec).options().get("block")).contains("(7 elements)");
    assertThat(
            following("int.0-max = " + spec).algorithmFor(int[].class, 99).options().get("block"))
        .contains("(7 elements)");
    assertThat(
            Cli.run("moves", "--algorithm", spec, "--shift", 4000, "--json")
                .exits(0)
                .json()
                .get("peakScratch")
                .asInt())
        .isEqualTo(7);
  }

  private Rotator following(String entry) throws IOException {
    return Profiles.following(Files.writeString(folder.resolve("p"), "version = 1\n" + entry));
  }
}
