package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.run.ClassPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real forks. Nothing here depends on how fast they are. */
@Slow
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
      assertThat(sweep.exits(0).err()).contains("100% fork 1 of 1");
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
        .containsPattern("within-budget .* moves per element +1.25");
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
        .containsPattern("regressed +mine int 256B +moves per element .*\\R.*1 more per rotation")
        .containsPattern("regressed .*4-byte n=\\d+ k=\\d+\\s+moves on hard splits")
        .containsPattern("regressed .*\\s+scratch bytes +8 .*\\R.*baseline 4,")
        .containsPattern("regressed +mine int 256B +bytes allocated")
        .contains("time / baseline")
        .contains(
            "rotakit jmh --plugin "
                + ClassPaths.fromHere(before)
                + " -p algorithm=mine -p type=int -p bytes=256 -p split=uniform -prof gc")
        .contains("rotakit jmh --plugin " + ClassPaths.fromHere(after));
    for (String name : List.of("summary.md", "report.html", "verdict.json")) {
      assertThat(out().resolve(name)).content().contains("rotakit jmh --plugin");
    }
    assertThat(out().resolve("results.json")).content().contains("mine@baseline");
    Cli.run("gate", "--baseline", before, "--out", out()).isRefused("the baseline has none of");
    Cli.run("gate", "--plugin", before, "--out", out()).isRefused("no budget for mine");
  }

  @Test
  void aWrongResultIsNotTimed() throws IOException {
    assertThat(gateMovesOf("").exits(1).unwrapped()).contains("wrong result");
  }

  @Test
  void aForkThatExitsNeverPasses() throws IOException {
    assertThat(
            gateMovesOf("System.err.println(\"last-words\"); Runtime.getRuntime().halt(0);")
                .exits(3)
                .unwrapped())
        .contains("unmeasured", "exit code 0", "last-words");
  }

  @Test
  void aForkThatThrowsNeverPasses() throws IOException {
    assertThat(gateMovesOf("throw new IllegalStateException(\"on purpose\");").exits(3).unwrapped())
        .contains("on purpose");
  }

  /** It does so after more calls than any check makes, and so only while it is being timed. */
  @ParameterizedTest
  @CsvSource({
    "throw new Error(\"on purpose\");, mine threw java.lang.Error: on purpose",
    "Runtime.getRuntime().halt(7);, exit code 7",
    "while (true) {}, hung"
  })
  void whatEndsAForkInATurnLosesThatCellAlone(String end, String reason) throws IOException {
    Path plugin =
        Fixtures.plugin(
            folder.resolve("p"),
            "Mine",
            "mine",
            "if (to - from == 25 && ++calls > 5000) { %s } %s".formatted(end, Fixtures.FLIP),
            "int calls;");
    Cli sweep =
        Cli.run(
            "sweep",
            "--plugin",
            plugin,
            "--algorithms=mine,guava",
            "--sizes=100,200",
            "--forks=1",
            "--fork-timeout=5s",
            "--out",
            out());
    assertThat(sweep.exits(3).err()).containsPattern("error: mine int 100B: .*" + reason);
    assertThat(Results.read(out().resolve("results.json")).rows())
        .filteredOn(row -> row.nanos() > 0)
        .map(row -> Cell.of(row.key()).orElseThrow().name())
        .containsExactlyInAnyOrder("guava int 100B", "mine int 200B", "guava int 200B");
  }

  @Test
  void jmhsStubCallsEveryTimedRotation() throws IOException {
    String body =
        """
        if (++calls %% 5000 == 0 && !java.util.Arrays.toString(new Throwable().getStackTrace()).contains("rotate_ss_jmhStub")) throw new Error();
        %s
        """;
    Path plugin =
        Fixtures.plugin(
            folder.resolve("p"),
            "Mine",
            "mine",
            body.formatted(Fixtures.FLIP).replace("++calls", "to - from == 25 && ++calls"),
            "int calls;");
    JsonNode row =
        Cli.run(
                "sweep",
                "--plugin",
                plugin,
                "--algorithms=mine",
                "--sizes=100",
                "--forks=1",
                "--json",
                "--out",
                out())
            .exits(0)
            .json()
            .get(0);
    assertThat(row.get("mode").asText()).isEqualTo("ss");
    assertThat(row.at("/primaryMetric/score").asDouble()).isPositive();
  }

  @Test
  void aForkThatHangsIsStopped() throws IOException {
    assertThat(gateMovesOf("while (true) {}", "--fork-timeout", "2s").exits(3).out())
        .contains("hung");
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Timeout(120)
  void aKilledRunLeavesNoVerdictNoForkAndNoFiles(boolean outright) throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Path stale =
        Files.copy(
            Path.of("../src/test/resources/version-1/verdict.json"),
            Files.createDirectories(out()).resolve("verdict.json"));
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
                "-Djava.io.tmpdir=" + temporary,
                "-Dsun.misc.unsafe.memory.access=warn",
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
    assertThat(fork.info().commandLine().orElseThrow())
        .contains("-Djava.io.tmpdir=" + temporary)
        .doesNotContain("unsafe");
    if (outright) {
      gate.destroyForcibly();
    } else {
      gate.destroy();
    }
    gate.waitFor();
    // An orphan that has ended may stay a zombie, which is alive but has no command.
    while (fork.isAlive() && fork.info().command().isPresent()) {
      Thread.sleep(50);
    }
    assertThat(stale).doesNotExist();
    // JMH's host removes its own files as it ends, which it cannot do when it is killed outright.
    assertThat(
            temporary
                .toFile()
                .list(
                    (in, name) ->
                        !(outright && name.matches("jmh\\d+(stdout|stderr|compilecommand)"))))
        .containsExactly("rotakit.lock");
  }

  @Test
  void whatARunLeftWhenAllOfItWasKilledGoesWithTheNext() throws IOException {
    Path abandoned = Files.createTempDirectory("rotakit-tmp-");
    Files.createFile(abandoned.resolve("job"));
    Path partial = Files.createFile(Files.createDirectories(out()).resolve(".results.json.1.tmp"));
    gateMovesOf(Fixtures.FLIP).exits(0);
    assertThat(List.of(abandoned, partial)).noneMatch(Files::exists);

    Files.delete(out().resolve("verdict.json"));
    assertThat(Cli.run("report", out().resolve("results.json"), "--out", out()).exits(3).err())
        .as("a pass needs its verdict")
        .contains("verdict.json is missing");
  }
}
