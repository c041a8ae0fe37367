package dev.rotakit.gate.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFolderTest {
  @ParameterizedTest
  @CsvSource({
    "verdict.json, true",
    "classpath-0123abcd.args, true",
    "unfinished/run.json, true",
    "unfinished/forks-0123.json.gz, true",
    "words.txt, false",
    "data/results.json, false",
    "unfinished/words.txt, false",
    "unfinished/data/results.json, false"
  })
  void tellsItsFilesFromTheUsersInOneFolder(String file, boolean isOurs) {
    Path project = Path.of("project");

    assertThat(new OutputFolder(project).isOurs(project.resolve(file))).isEqualTo(isOurs);
  }
}
