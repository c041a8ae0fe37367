package dev.rotakit.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.run.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class VerifyCommandTest {
  @TempDir Path folder;

  @Test
  void theExamplePluginPasses() throws IOException {
    Path example = Path.of("../../examples/bridge/src/main");
    Fixtures.compile(folder, example.resolve("java/com/example/bridge/Bridge.java"));
    assertThat(
            Cli.run("verify", "--plugin", folder, "--plugin", example.resolve("resources"))
                .exits(0)
                .out())
        .startsWith("bridge passes")
        .doesNotContain("no copy");
  }

  @Test
  void theThreadedExamplePassesAndIsTheOneInTheManual() throws IOException {
    Path example = Path.of("../../examples/two-threads/src/main");
    Path source = example.resolve("java/com/example/threads/TwoThreads.java");
    Fixtures.compile(folder, source);
    assertThat(
            Cli.run("verify", "--plugin", folder, "--plugin", example.resolve("resources"))
                .exits(0)
                .out())
        .startsWith("two-threads passes")
        .contains("its workers were checked");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aPluginSeesFourProcessorsOnOneCoreAndKeepsTheOptionsOfTheJvm() throws Exception {
    String body =
        "throw new IllegalStateException(Runtime.getRuntime().availableProcessors()"
            + " + System.getProperty(\"unit\"));";
    Path plugin = Fixtures.plugin(folder, "Counter", "counter", body);
    String firstCore =
        Files.readString(Path.of("/proc/self/status"))
            .replaceFirst("(?s).*Cpus_allowed_list:\\s*(\\d+).*", "$1");
    List<String> command = new ArrayList<>(List.of("taskset", "-c", firstCore, ChildJvm.JAVA));
    command.addAll(List.of("-Dunit= processors", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Main.class.getName(), "verify", "--plugin", plugin.toString()));
    Process verify = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(new String(verify.getInputStream().readAllBytes(), UTF_8)).contains("4 processors");
    assertThat(verify.waitFor()).isOne();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aWrongPluginFailsWithItsRuleAndALineToPaste() throws Exception {
    Path plugin = Fixtures.plugin(folder.resolve("it's here"), "Idle", "idle", "");
    String out = Cli.run("verify", "--seed", 9, "--plugin", plugin).exits(1).out();
    assertThat(out).contains("Rule 1", "n = 2, k = 1");
    String replay = out.replaceFirst("(?s).*replay: +([^\n]*).*", "$1");
    Process again = new ProcessBuilder("sh", "-c", replay).directory(folder.toFile()).start();
    assertThat(new String(again.getInputStream().readAllBytes(), UTF_8))
        .contains("idle fails (seed 9)", "n = 2, k = 1");
    assertThat(new String(again.getErrorStream().readAllBytes(), UTF_8))
        .doesNotContain("Exception");
    assertThat(again.waitFor()).isOne();
  }

  @Test
  void anAssertIsNamedAsTheReasonForSharedCode() throws IOException {
    Path plugin = Fixtures.plugin(folder, "Sure", "sure", "assert from < to;" + Fixtures.FLIP);
    assertThat(Cli.run("verify", "--plugin", plugin).exits(0).out())
        .contains("no copy for each element type, since it has an assert");
  }

  @Test
  void optionsAreVerifiedWhenNamedAndWarnedOfWhenNot() throws IOException {
    Path plugin = Fixtures.fromTheManual(folder, "Slide");
    assertThat(Cli.run("verify", "--plugin", plugin).exits(0).err())
        .contains("untested", "--algorithms slide:buffer=VALUE");
    Cli named = Cli.run("verify", "--plugin", plugin, "--algorithms", "slide:buffer=1").exits(0);
    assertThat(named.out()).startsWith("slide:buffer=1 passes");
    assertThat(named.err()).doesNotContain("untested");
    Cli.run("verify", "--plugin", plugin, "--algorithms", "slide:buffer=x")
        .isRefused("slide refuses buffer=x");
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
