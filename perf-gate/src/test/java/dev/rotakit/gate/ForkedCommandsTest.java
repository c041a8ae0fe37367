package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real forks. Nothing here depends on how fast they are. */
class ForkedCommandsTest {
  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out put");
  }

  private Cli gateMovesOf(String body, Object... more) throws IOException {
    Path budgets =
        Fixtures.budgets(
            folder.resolve("b.json"),
            "{\"algorithm\": \"mine\", \"types\": [\"int\"], \"sizes\": [256], \"maxMovesPerElement\": 3}");
    Path plugin = Fixtures.plugin(folder.resolve("my plugin"), "Mine", "mine", body);
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "gate",
                    "--plugin",
                    plugin,
                    "--budgets",
                    budgets,
                    "--out",
                    out(),
                    "--inconclusive",
                    "pass"),
                Stream.of(more))
            .toArray());
  }

  @Test
  void shardsOfASweepMergeAndAMissingOneIsNoticed() throws IOException {
    for (int shard = 1; shard <= 2; shard++) {
      Cli sweep =
          Cli.run(
              "sweep",
              "--algorithms",
              "tower,guava",
              "--types",
              "record16",
              "--sizes",
              "1k",
              "--forks",
              1,
              "--shard",
              shard + "/2",
              "--out",
              folder.resolve("" + shard));
      assertThat(sweep.exits(0).err()).contains("1/1 cells done");
    }
    Path first = folder.resolve("1/results.json");
    Path second = folder.resolve("2/results.json");
    JsonNode merged = Cli.run("report", first, second, "--out", out(), "--json").exits(0).json();
    assertThat(merged.get(1).get("params"))
        .hasToString(
            "{\"algorithm\":\"guava\",\"type\":\"record16\",\"bytes\":\"1024\",\"split\":\"uniform\"}");
    assertThat(merged.get(0).at("/primaryMetric/rawData/0")).hasSize(5);
    assertThat(out().resolve("report.html")).content().contains("--shard 2/2");
    Cli.run("report", second, "--out", out()).isRefused("shard 1/2 is missing");
    Cli.run("report", first, first, second, "--out", out()).isRefused("shard 1/2 is given 2 times");
    Files.writeString(second, Files.readString(second).replaceAll("\"plan\" : \"", "$0other"));
    Cli.run("report", first, second, "--out", out()).isRefused("different plans");
  }

  @Test
  void anImpossibleBudgetFailsAndNamesItsCell() throws IOException {
    Path budgets =
        Fixtures.budgets(
            folder.resolve("b.json"),
            "{\"algorithm\": \"jdk-arraycopy\", \"types\": [\"object\"], \"sizes\": [\"4k\"], \"reference\": \"memmove\", \"maxRatio\": 1e-9, \"maxAllocatedBytes\": 0, \"maxMovesPerElement\": 1.3}");
    assertThat(Cli.run("gate", "--budgets", budgets, "--out", out()).exits(1).out())
        .containsPattern("regressed +jdk-arraycopy object 4KiB +time / memmove")
        .containsPattern("regressed .* bytes allocated")
        .containsPattern("within-budget .* moves per element +- +1.25");
    assertThat(out().resolve("junit.xml")).content().contains("tests=\"3\" failures=\"2\"");
    Cli.run("report", out().resolve("results.json"), "--out", out()).exits(1);
    Files.delete(out().resolve("verdict.json"));
    assertThat(Cli.run("report", out().resolve("results.json"), "--out", out()).exits(1).err())
        .contains("verdict.json is missing");
  }

  @Test
  void aRiseInMovesScratchOrAllocationOverTheBaselineFails() throws IOException {
    Path before = Fixtures.plugin(folder.resolve("old"), "Mine", "mine", Fixtures.FLIP);
    Path after =
        Fixtures.plugin(
            folder.resolve("new"),
            "Mine",
            "mine",
            "s.move(from, from); kept = new long[20];" + Fixtures.FLIP,
            "static Object kept; public int scratchSize(long l, long r, int b) { return l > 1 << 29 ? 2 : 1; }");
    assertThat(
            Cli.run(
                    "gate",
                    "--baseline",
                    before,
                    "--plugin",
                    after,
                    "--types",
                    "int",
                    "--sizes",
                    256,
                    "--time-limit",
                    "1s",
                    "--out",
                    out())
                .exits(1)
                .out())
        .containsPattern("regressed +mine int 256B +moves per element .* 1 more per rotation")
        .containsPattern("regressed +mine 4-byte n=\\d+ .* moves on hard splits")
        .containsPattern("regressed .* scratch bytes +4 +8")
        .containsPattern("regressed +mine int 256B +bytes allocated")
        .contains("time / baseline");
    assertThat(out().resolve("results.json")).content().contains("mine@baseline");
    Cli.run("gate", "--baseline", before, "--out", out()).isRefused("the baseline has none of");
    Cli.run("gate", "--plugin", before, "--out", out()).isRefused("no budget for mine");
  }

  @Test
  void aWrongResultIsNotTimed() throws IOException {
    assertThat(gateMovesOf("").exits(1).out()).contains("wrong result");
  }

  @Test
  void aForkThatExitsNeverPasses() throws IOException {
    assertThat(gateMovesOf("Runtime.getRuntime().halt(0);").exits(3).out()).contains("unmeasured");
  }

  @Test
  void aForkThatThrowsNeverPasses() throws IOException {
    assertThat(gateMovesOf("throw new IllegalStateException(\"on purpose\");").exits(3).out())
        .contains("on purpose");
  }

  @Test
  void aForkThatHangsIsStopped() throws IOException {
    assertThat(gateMovesOf("while (true) {}", "--fork-timeout", "2s").exits(3).out())
        .contains("hung");
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  @Test
  @Timeout(120)
  void aKilledRunLeavesNoVerdictAndNoFork() throws Exception {
    Path stale =
        Files.writeString(Files.createDirectories(out()).resolve("verdict.json"), "passed");
    Path started = folder.resolve("started");
    Path plugin =
        Fixtures.plugin(
            folder.resolve("p"),
            "Mine",
            "mine",
            "new java.io.File(java.net.URI.create(\""
                + started.toUri()
                + "\")).mkdir(); while (true) {}");
    Process gate =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "gate",
                "--plugin",
                plugin.toString(),
                "--baseline",
                plugin.toString(),
                "--measure-all",
                "--out",
                out().toString())
            .start();
    while (gate.isAlive() && !Files.exists(started)) {
      Thread.sleep(50);
    }
    ProcessHandle fork = gate.descendants().findFirst().orElseThrow();
    gate.destroyForcibly();
    // An orphan that has ended may stay a zombie, which is alive but has no command.
    while (fork.isAlive() && fork.info().command().isPresent()) {
      Thread.sleep(50);
    }
    assertThat(stale).doesNotExist();
  }
}
