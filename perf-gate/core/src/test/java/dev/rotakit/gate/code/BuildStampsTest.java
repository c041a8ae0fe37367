package dev.rotakit.gate.code;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildStampsTest {
  @TempDir Path classes;

  private String digestWith(String manifest) throws IOException {
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF")).resolve("MANIFEST.MF"), manifest);
    try (BuildFiles files = new BuildFiles(List.of(classes))) {
      return files.digest();
    }
  }

  /** A checkout is built again before its run is resumed. */
  @Test
  void theSameCodeBuiltLaterIsTheSameBuild() throws IOException {
    assertThat(digestWith("Bnd-LastModified: 1\nMulti-Release: true\n"))
        .isEqualTo(digestWith("Bnd-LastModified: 2\nMulti-Release: true\n"))
        .isNotEqualTo(digestWith("Bnd-LastModified: 1\nMulti-Release: false\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "info.txt, built 2026-01-02T03:04:05Z, built 2026-01-03T13:00:59Z, , true",
    "info.txt, #Fri Jan 02 03:04:05 UTC 2026, #Sat Jan 03 13:00:59 UTC 2026, , true",
    "META-INF/MANIFEST.MF, Implementation-Version: 1-gabc1234, Implementation-Version: 1-gdef5678, , true",
    "git.properties, git.branch=main, git.branch=change, , true",
    "info.txt, seed=abc1234, seed=1234abc, , false",
    "info.txt, 2026-01-02 size=1, 2026-01-03 size=2, , false",
    "info.txt, since=2020-01-02, since=2024-01-02, <since>2024-01-02</since>, false"
  })
  void aDateOrACommitIsAStampUnlessSomebodyWroteIt(
      String name, String old, String now, @Nullable String edit, boolean isAStamp)
      throws IOException {
    Path edited = Files.writeString(classes.resolve("pom.xml"), String.valueOf(edit));
    try (BuildFiles before = build("old", name, old);
        BuildFiles after = build("now", name, now)) {
      BuildStamps stamps =
          new BuildStamps(List.of("abc1234000", "def5678000"), List.of(edited), true);
      assertThat(Differences.between(before, after, stamps).isEmpty()).isEqualTo(isAStamp);
    }
  }

  /** A side may have packed it into a jar of its own. */
  @ParameterizedTest
  @CsvSource({"rules.txt, false", "META-INF/MANIFEST.MF, true"})
  void aDateMayHaveComeWithAnUpgradedLibrary(String name, boolean isAStamp) throws IOException {
    try (BuildFiles before = build("old", name, "Since: 2020-01-02");
        BuildFiles after = build("now", name, "Since: 2024-01-02")) {
      BuildStamps stamps = new BuildStamps(List.of("abc1234000"), List.of(), false);

      assertThat(Differences.between(before, after, stamps).isEmpty()).isEqualTo(isAStamp);
    }
  }

  private BuildFiles build(String side, String name, String line) throws IOException {
    Path file = classes.resolve(side).resolve(name);
    MoreFiles.createParentDirectories(file);
    Files.writeString(file, line + "\n");
    return new BuildFiles(List.of(classes.resolve(side)));
  }
}
