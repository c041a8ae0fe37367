package dev.rotakit.gate.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
