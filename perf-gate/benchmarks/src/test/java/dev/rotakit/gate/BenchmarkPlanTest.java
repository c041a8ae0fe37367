package dev.rotakit.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import dev.rotakit.gate.report.StoredRuns;
import dev.rotakit.gate.report.Summary;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code gate --benchmarks} says without timing a pair. */
class BenchmarkPlanTest {
  private static final String BRIEFLY = "--jmh-args=-wi 0 -i 1 -r 10ms";

  @TempDir static Path shared;
  private static String before;
  private static String after;

  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    before =
        JmhProject.classPath(
            shared.resolve("before"),
            "@Param({\"1\", \"2\"}) int n; @Benchmark public int kept() { return n; } @Benchmark public void gone() {}");
    after =
        JmhProject.classPath(
            shared.resolve("after"),
            "@Param({\"2\", \"3\"}) int n; @Benchmark @Measurement(batchSize = 5) public int kept() { return n; }");
  }

  private Cli gate(String baseline, String candidate, String... more) {
    return JmhProject.gate(baseline, candidate, folder.resolve("out"), more);
  }

  private static List<String> verdicts(Cli run) throws IOException {
    return run.json()
        .get("findings")
        .valueStream()
        .map(f -> f.get("verdict").asText() + " " + f.get("name").asText())
        .toList();
  }

  /** A folder that comes first on the class path, with this file in it. */
  private String withFile(String name, byte[] content) throws IOException {
    Path file = folder.resolve("first").resolve(name);
    MoreFiles.createParentDirectories(file);
    Files.write(file, content);
    return folder.resolve("first") + File.pathSeparator + before;
  }

  @Test
  void addedAndRemovedBenchmarksAndParametersAreNamed() throws IOException {
    assertThat(verdicts(gate(before, after, BRIEFLY, "--json").exits(1)))
        .containsExactlyInAnyOrder(
            "missing demo.Demo.gone n=1 (avgt)",
            "missing demo.Demo.gone n=2 (avgt)",
            "missing demo.Demo.kept n=1 (avgt)",
            "unmeasured demo.Demo.kept n=2 (avgt)",
            "new demo.Demo.kept n=3 (avgt)");
    assertThat(
            gate(before, after, BRIEFLY, "--allow-missing", "--inconclusive", "pass")
                .exits(3)
                .out())
        .contains("3 accepted", "batch size was 1 and is 5");
    assertThat(gate(before, after, BRIEFLY, "--allow-missing", "--exclude", "n=2").exits(1).out())
        .contains("none is on both sides");
  }

  @Test
  void theSameCodePassesAtOnceInEveryModeAndShard() throws IOException {
    String commented =
        JmhProject.classPath(
            folder.resolve("commented"),
            "@Param({\"1\", \"2\"}) int n;\n// Moved.\n@Benchmark public int kept() { return n; } @Benchmark public void gone() {}");
    assertThat(
            verdicts(
                gate(before, commented, "--json", "--jmh-args=kept -p n=7 -bm thrpt,ss -t 3")
                    .exits(0)))
        .containsExactly(
            "unchanged demo.Demo.kept n=7 (ss, 3 threads)",
            "unchanged demo.Demo.kept n=7 (thrpt, 3 threads)");
    for (int shard = 1; shard <= 2; shard++) {
      Cli.run(
              "gate",
              "--baseline",
              before,
              "--benchmarks",
              commented,
              "--shard",
              shard + "/2",
              "--out",
              folder.resolve("s" + shard))
          .exits(0);
    }
    StoredRuns merged =
        JmhProject.stored(folder.resolve("s1/results.json"), folder.resolve("s2/results.json"));
    assertThat(merged.exitCode()).isZero();
    assertThat(new Summary(merged.judgement()).text())
        .startsWith("PASSED WITHOUT TIMING: 4 unchanged");
  }

  @Test
  void aBuildThatCannotRunGetsItsCauseAndItsRemedy() throws IOException {
    gate(before, JmhProject.jmh())
        .isRefused("has no META-INF/BenchmarkList", "jmh-generator-annprocess");
    gate(before, shared.resolve("after/classes").toString()).isRefused("no JMH", "add jmh-core");
    gate(before, "absent.jar").isRefused("absent.jar: no such jar");
    gate(withFile("jmh.properties", "jmh.version=1.20".getBytes(UTF_8)), after)
        .isRefused("has JMH 1.20", "1.21 to 1.37", "use compare");
    Files.delete(folder.resolve("first/jmh.properties"));
    String generated = "demo/jmh_generated/Demo_kept_jmhTest.class";
    byte[] newer = Files.readAllBytes(shared.resolve("before/classes").resolve(generated));
    newer[7] = 44 + 77;
    gate(withFile(generated, newer), after).isRefused("compiled for Java 77", "JAVA_HOME");
    gate(withFile("META-INF/BenchmarkList", "JMH S 99 x".getBytes(UTF_8)), after)
        .isRefused("BenchmarkList is damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "--jmh-args=-f 0, cannot share a JVM",
    "--jmh-args=-rf json, writes its own files",
    "--jmh-args=-wm BULK, a fork runs one benchmark",
    "--jmh-args=-i many, JMH refuses",
    "--jmh-args=-p m=1, the parameter 'm'",
    "--jmh-args=nothing, neither side has a benchmark",
    "--tolerance=p0.99=5%, matches no benchmark",
    "--exclude=Demo, leave nothing to judge"
  })
  void anOptionThatWouldHaveNoEffectIsRefused(String option, String cause) {
    gate(before, after, option).isRefused(cause);
  }

  @Test
  void theOptionsForBenchmarksNeedBothBuilds() {
    Cli.run("gate", "--benchmarks", after, "--out", folder).isRefused("needs --baseline");
  }

  /** A class path whose second entry is this one, in the test's folder. */
  private String with(String entry) {
    return String.join(
        File.pathSeparator,
        shared.resolve("before/classes").toString(),
        folder.resolve(entry).toString(),
        JmhProject.jmh());
  }

  @Test
  void anAbsentEntryIsRefusedUnlessItIsABuildToolsEmptyFolder() throws IOException {
    gate(with("old/clases"), with("new/clases"))
        .isRefused("--baseline names", "clases, which does not exist");
    gate(with("old/target/classes"), with("new/target/classes")).isRefused("does not exist");
    Files.createDirectories(folder.resolve("old/build/classes/java/main"));
    Files.createDirectories(folder.resolve("new/build"));
    gate(with("old/build/classes/java/main"), with("new/build/classes/java/main"))
        .isRefused("--benchmarks names");
    for (String empty : List.of("build/resources/main", "build/classes/groovy/main")) {
      assertThat(gate(with("old/" + empty), with("new/" + empty)).exits(0).err())
          .contains(Path.of("new", empty) + ", which does not exist");
    }
  }

  @Test
  void aRenamedMethodOfAGroupIsMissingAndNewAndCountersAreNamed() throws IOException {
    String source =
        """
        @AuxCounters @State(Scope.Thread) public static class Made { public long offersMade; }
        @AuxCounters(AuxCounters.Type.EVENTS) @State(Scope.Thread) public static class Full { public int timesFull() { return 0; } }
        @Benchmark @Group("g") public void put(Made made, Full full) {}
        @Benchmark @Group("g") public void %s() {}
        """;
    String old = JmhProject.classPath(folder.resolve("old"), source.formatted("take"));
    assertThat(gate(old, old).exits(0).err())
        .contains("not judged unless named", ": offersMade, timesFull");
    String renamed = JmhProject.classPath(folder.resolve("new"), source.formatted("remove"));
    assertThat(verdicts(gate(old, renamed, "--json", "--include=:take|:remove").exits(1)))
        .containsExactly(
            "missing demo.Demo.g:take (avgt, 2 threads)",
            "new demo.Demo.g:remove (avgt, 2 threads)");
  }
}
