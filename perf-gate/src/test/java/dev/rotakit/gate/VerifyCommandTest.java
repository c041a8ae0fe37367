package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
  @TempDir Path folder;

  @Test
  void theExamplePluginPasses() throws IOException {
    Path example = Path.of("../examples/bridge/src/main");
    Fixtures.compile(folder, example.resolve("java/com/example/bridge/Bridge.java"));
    assertThat(
            Cli.run("verify", "--plugin", folder, "--plugin", example.resolve("resources"))
                .exits(0)
                .out())
        .startsWith("bridge passes")
        .hasLineCount(1);
  }

  @Test
  void aWrongPluginFailsWithItsRule() throws IOException {
    assertThat(
            Cli.run("verify", "--seed", 9, "--plugin", Fixtures.plugin(folder, "Idle", "idle", ""))
                .exits(1)
                .out())
        .contains("Rule 1", "n = 2, k = 1", "--seed 9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trinity", "Bad Name"})
  void aTakenOrInvalidNameFailsDiscovery(String name) throws IOException {
    assertThat(
            Cli.run("verify", "--plugin", Fixtures.plugin(folder, "Flip", name, Fixtures.FLIP))
                .exits(1)
                .out())
        .contains("Rule 8");
  }

  @Test
  void aJarThatCannotBeUsedIsRefused() throws IOException {
    Cli.run("verify", "--plugin", folder.resolve("absent.jar"))
        .isRefused("absent.jar", "no such jar");
    Cli.run("verify", "--plugin", Files.writeString(folder.resolve("text.jar"), "text"))
        .isRefused("not a readable jar");
    Cli.run("verify", "--plugin", folder).isRefused("has no provider");

    Path classFile =
        Fixtures.plugin(folder, "Future", "future", Fixtures.FLIP).resolve("Future.class");
    byte[] bytes = Files.readAllBytes(classFile);
    bytes[7] = 127;
    Files.write(classFile, bytes);
    Cli.run("verify", "--plugin", folder).isRefused("built for a newer Java");
    Cli.run("sweep", "--plugin", folder).isRefused("built for a newer Java");
  }
}
