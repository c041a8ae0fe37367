package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotakit.gate.io.JvmOption;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class JvmArgsTest {
  private static final String VECTOR = "--jvm-args=--add-modules jdk.incubator.vector";

  @TempDir Path folder;

  private Path vectorPlugin(String more) throws IOException {
    return Fixtures.plugin(
        folder.resolve("p"),
        "Wide",
        "wide",
        more + Fixtures.FLIP,
        "static final int LANES = jdk.incubator.vector.IntVector.SPECIES_128.length();");
  }

  @Test
  void aCommandThatRunsThePluginItselfGetsThem() throws IOException {
    Path plugin = vectorPlugin("");
    Cli.run("moves", "--plugin", plugin, "--algorithm", "wide").isRefused("jdk/incubator");
    JsonNode moves =
        Cli.run("moves", "--plugin", plugin, "--algorithm", "wide", "--shift", 2, "--json", VECTOR)
            .exits(0)
            .json();
    assertThat(moves.get("moves").asInt()).isEqualTo(30_000);
  }

  @Test
  void listSaysWhetherVectorsAreInUseAndWhy() {
    assertThat(Cli.run("list").err())
        .contains("Vectors: not used; java was started without --add-modules");
    assertThat(Cli.run("list", VECTOR, "--jvm-args=-XX:TieredStopAtLevel=1").err())
        .contains("Vectors: not used", "optimising compiler");
  }

  @Test
  void forksGetThemAndTheResultsSaySo() throws IOException {
    Path plugin =
        vectorPlugin("if (!\"a b\".equals(System.getProperty(\"two.words\"))) throw new Error();");
    JsonNode row =
        Cli.run(
                "sweep",
                "--plugin",
                plugin,
                "--algorithms",
                "wide",
                "--sizes",
                256,
                "--forks",
                1,
                "--out",
                folder,
                "--json",
                VECTOR,
                "--jvm-args",
                "-XX:+UseSerialGC -Xmx64m -Dtwo.words='a b'")
            .exits(0)
            .json()
            .get(0);
    assertThat(row.at("/rotakit/jvmArgs"))
        .map(JsonNode::asText)
        .containsExactly(
            "--add-modules",
            "jdk.incubator.vector",
            "-XX:+UseSerialGC",
            "-Xmx64m",
            JvmOption.hidden("-Dtwo.words=a b"));
    assertThat(row.get("jvmArgs").toString()).contains("-XX:+UseSerialGC").doesNotContain("-Xms");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "moves", "verify", "sweep", "gate", "report a", "compare a b"})
  void everyCommandRefusesWhatJavaRefuses(String command) {
    Cli.run((Object[]) (command + " --jvm-args=-XX:+NoSuchOption").split(" "))
        .isRefused("Unrecognized VM option 'NoSuchOption'");
  }

  @Test
  void anOpenQuoteOrAWordThatIsNoOptionIsRefused() {
    Cli.run("list", "--jvm-args=-Da='b").isRefused("quote");
    Cli.run("list", "--jvm-args=UseZGC").isRefused("UseZGC");
  }
}
