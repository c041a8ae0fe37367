package dev.rotakit.gate.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @Test
  void knowsTheFilesOfEveryRelease() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../src/test/resources"))) {
      List<Path> reports =
          files
              .filter(file -> Stream.of(ReportFile.values()).anyMatch(kind -> kind.isNameOf(file)))
              .toList();
      assertThat(reports).hasSizeGreaterThan(7).allMatch(OutputFolder::isOurs);
    }
  }

  @Test
  void aUsersFileOfTheSameNameIsNotOurs(@TempDir Path folder) throws IOException {
    for (ReportFile kind : ReportFile.values()) {
      Path file =
          Files.writeString(folder.resolve(kind.toString()), "My notes\n## Rotakit PASSED\n");
      assertThat(OutputFolder.isOurs(file)).as("%s", kind).isFalse();
    }
  }
}
