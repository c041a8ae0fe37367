package dev.rotakit.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import dev.rotakit.gate.report.CiFiles;
import dev.rotakit.gate.report.StoredRuns;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.run.ChildJvm;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real forks. Their tolerance is wide, since no time is certain on every machine. */
@Slow
class BenchmarkGateTest {
  private static final String QUICK = "-f 1 -wi 2 -w 20ms -i 4 -r 20ms";

  @TempDir Path folder;

  private Cli gate(String baseline, String candidate, String... more) throws IOException {
    return gate(baseline, candidate, Lists.asList("--measure-all", "--jmh-args=" + QUICK, more));
  }

  private Cli gate(String baseline, String candidate, List<String> more) throws IOException {
    Stream<Object> args =
        Stream.of(
            "gate",
            "--baseline",
            JmhProject.classPath(folder.resolve("before"), baseline),
            "--benchmarks",
            JmhProject.classPath(folder.resolve("after"), candidate),
            "--tolerance=900%",
            "--inconclusive=pass",
            "--json",
            "--out",
            folder.resolve("out"));
    Cli run = Cli.run(Stream.concat(args, more.stream()).toArray());
    assertThat(ProcessHandle.current().descendants().filter(ProcessHandle::isAlive)).isEmpty();
    return run;
  }

  private static Map<String, JsonNode> findings(Cli run) throws IOException {
    return run.json()
        .get("findings")
        .valueStream()
        .collect(Collectors.toMap(f -> f.get("name").asText().replace("demo.Demo.", ""), f -> f));
  }

  @Test
  void aForkHasNoOptionOfOursAndEndsThoughAThreadIsLeftRunning() throws IOException {
    String members =
        """
        @Setup public void check() {
          String options = java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().toString();
          if (options.matches(".*(unsafe|-Djmh).*")) throw new IllegalStateException(options);
          Thread stray = new Thread(() -> { while (true) java.util.concurrent.locks.LockSupport.park(); });
          stray.setDaemon(false);
          stray.start();
        }
        @Benchmark public void a() {}
        """;
    assertThat(gate(members, members, "--fork-timeout=5s").exits(0).out())
        .doesNotContain("unmeasured");
  }

  @Test
  void aRiseInAllocationFailsAndItsSiteIsNamed() throws IOException {
    String shared =
        "@Param(\"</script><b>|x\") String text; Object kept; @Setup public void fill() { kept = new byte[4 << 20]; }";
    Cli run =
        gate(
                shared + "@Benchmark public Object copy() { return text; }",
                shared
                    + "@Benchmark public Object copy() { return pad(); } Object pad() { return new long[126]; }",
                // Page faults would leave too few operations to drown out what JMH allocates.
                "--jvm-args=-Xms64m -Xmx64m -XX:+AlwaysPreTouch",
                "--include=gc.alloc")
            .exits(1);
    JsonNode rise = run.json().at("/findings/0");
    assertThat(rise.get("name").asText())
        .isEqualTo("demo.Demo.copy:gc.alloc.rate.norm text=</script><b>|x (avgt)");
    assertThat(List.of(rise.get("before").asInt(), rise.get("after").asInt()))
        .containsExactly(0, 1024);
    assertThat(rise.at("/reproduce/1").asText())
        .contains("org.openjdk.jmh.Main '^demo.Demo.copy$'", "-prof gc");
    assertThat(run.json().at("/profiles/0/rises/0/method").asText())
        .isEqualTo("demo.Demo.pad: new long[]");
    String summary = Files.readString(folder.resolve("out/summary.md"));
    assertThat(summary)
        .contains(
            "Where the allocation went",
            "demo.Demo.pad",
            "(changed: Demo.java:5)",
            "Demo.pad (added)");
    assertThat(CiFiles.markdown(JmhProject.stored(folder.resolve("out/results.json")).judgement()))
        .isEqualTo(summary);
  }

  @Test
  void aBenchmarkThatThrowsHangsOrExitsShowsItsErrorAndCostsTheOthersNothing() throws IOException {
    String source =
        "@Benchmark public void a() { %s } @Benchmark public void b() throws Exception { %s } @Benchmark public void c() { %s } @Benchmark public void d() {}";
    Cli run =
        gate(
                source.formatted("", "", ""),
                source.formatted(
                    "throw new IllegalStateException(\"no luck\");",
                    "Thread.sleep(1L << 40);",
                    "System.err.println(\"last words\"); System.exit(7);"),
                "--fork-timeout=5s")
            .exits(3);
    Map<String, JsonNode> findings = findings(run);
    assertThat(findings.get("a (avgt)").get("note").asText())
        .contains("the candidate failed", "IllegalStateException: no luck", "demo.Demo.a(");
    assertThat(findings.get("b (avgt)").get("note").asText())
        .contains("the candidate hung", "--fork-timeout");
    assertThat(findings.get("c (avgt)").get("note").asText()).contains("System.exit", "last words");
    assertThat(findings.get("d (avgt)").get("value").asDouble()).isPositive();
    assertThat(run.err()).contains("4 benchmarks to time");
  }

  @Test
  void whatDefinesABenchmarkReachesItsForksAndNothingOfOursDoes() throws IOException {
    String source =
        """
        @Setup public void check() {
          if (!"12".equals(System.getProperty("own") + System.getProperty("given"))) throw new AssertionError("options");
          if (Demo.class.getResource("/com/google/common/base/Ascii.class") != null) throw new AssertionError("our libraries");
        }
        @Benchmark @Group("pair") @GroupThreads(2) @BenchmarkMode(Mode.SampleTime) @Fork(jvmArgsAppend = "-Down=1") public void put() {}
        @Benchmark @Group("pair") @BenchmarkMode(Mode.SampleTime) @Fork(jvmArgsAppend = "-Down=1") public void take() {}
        """;
    Cli run = gate(source, source, "--jvm-args=-Dgiven=2", "--tolerance=pair:p0.50=9999%").exits(0);
    assertThat(findings(run))
        .containsOnlyKeys(
            Stream.of("", ":put", ":take", ":p0.50", ":gc.alloc.rate.norm")
                .map("pair%s (sample, 3 threads)"::formatted)
                .toList());
    assertThat(Results.read(folder.resolve("out/results.json")).rows())
        .allMatch(
            row ->
                row.forks().size() == 1
                    && row.forks().get(0).size() == 4
                    && row.secondary().containsKey("put"))
        .extracting(row -> row.key().benchmark())
        .containsExactly("demo.Demo.pair@baseline", "demo.Demo.pair");
  }

  @Test
  void twoJvmsThatWantOneFileAlternateWholeForks() throws IOException {
    String source =
        """
        java.nio.channels.FileLock lock;
        @Setup public void lock() throws Exception {
          lock = new java.io.FileOutputStream("%s").getChannel().tryLock();
          if (lock == null) throw new IllegalStateException("in use");
        }
        @Benchmark public void locked() {}
        """
            .formatted(folder.resolve("lock").toString().replace('\\', '/'));
    assertThat(gate(source, source).exits(0).err())
        .contains("alternated whole forks", "cannot run at once", "in use");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void bothSidesShareAProcessorUnlessOtherThreadsHelp() throws IOException {
    String source =
        """
        @TearDown public void tell(org.openjdk.jmh.infra.BenchmarkParams params) throws Exception {
          String allowed = java.nio.file.Files.readString(java.nio.file.Path.of("/proc/thread-self/status")).replaceAll("(?s).*Cpus_allowed_list:(.*?\\n).*", "$1");
          try (var out = new java.io.FileWriter("%s/" + params.getBenchmark(), true)) { out.write(allowed); }
        }
        @Benchmark public void alone() {}
        @Benchmark public void helped() throws Exception { Thread helper = new Thread(); helper.start(); helper.join(); }
        """
            .formatted(folder);
    gate(source, source, "--exclude=gc.alloc");
    List<String> alone = Files.readAllLines(folder.resolve("demo.Demo.alone"));
    assertThat(alone.get(alone.size() - 1))
        .matches("\\s*\\d+")
        .isEqualTo(alone.get(alone.size() - 2));
    assertThat(Files.readAllLines(folder.resolve("demo.Demo.helped"))).containsOnly(alone.get(0));
  }

  @Test
  void aSideKeepsItsHostUntilAForkFailsAndNoErrorShowsAnEarlierForksOutput() throws IOException {
    String source =
        """
        @Setup public void tell() throws Exception {
          try (var out = new java.io.FileWriter("%s", true)) { out.write(ProcessHandle.current().parent().get().pid() + "\\n"); }
        }
        @TearDown public void chat() { System.out.println("earlier output"); }
        @Benchmark public void a() {}
        @Benchmark public void b() { %s }
        @Benchmark public void c() {}
        """;
    Path before = folder.resolve("before.txt");
    Path after = folder.resolve("after.txt");
    Cli run =
        gate(source.formatted(before, ""), source.formatted(after, "System.exit(7);")).exits(3);
    assertThat(Set.copyOf(Files.readAllLines(before))).hasSize(1);
    // The pilot tries b once more as plain JMH would run it. The gate itself starts the traces.
    assertThat(Set.copyOf(Files.readAllLines(after)))
        .filteredOn(parent -> Long.parseLong(parent) != ProcessHandle.current().pid())
        .hasSize(3);
    assertThat(findings(run).get("b (avgt)").get("note").asText())
        .contains("System.exit")
        .doesNotContain("earlier output");
  }

  @Test
  void whatTheTimeLimitCutsOffDoesNotPass() throws IOException {
    String source =
        "@Benchmark @BenchmarkMode(Mode.SingleShotTime) public void a() throws Exception { Thread.sleep(100); } @Benchmark public void b() {}";
    Cli run = gate(source, source, "--time-limit=1s").exits(3);
    assertThat(findings(run).get("b (avgt)").get("note").asText()).contains("--time-limit ran out");
    assertThat(folder.resolve("out/unfinished/run.json")).exists();
    assertThat(gate(source, source, "--resume").exits(0).err()).contains("single-shot mode");
  }

  @Test
  void fixturesKeepToTheAuthorsIterationsWhileTheSidesTakeShortTurns() throws IOException {
    String source =
        """
        int setups, teardowns; long spun;
        @Setup(Level.Iteration) public void reset() { setups++; spun = 0; }
        @TearDown(Level.Iteration) public void check() { teardowns++; if (spun < 25) throw new AssertionError("too few calls"); }
        @TearDown public void tell() { if (setups != teardowns || setups > 8) throw new AssertionError(setups + " setups"); }
        @Benchmark @Measurement(batchSize = 5000) public Object spin() {
          for (long end = System.nanoTime() + 1_000_000; System.nanoTime() < end; ) {}
          spun++;
          return new long[126];
        }
        """;
    Cli run =
        gate(
                source,
                source,
                List.of("--measure-all", "--jmh-args=-f 1 -wi 1 -w 500ms -i 1 -r 500ms -gc true"))
            .exits(0);
    assertThat(run.err()).doesNotContain("fails in short turns");
    assertThat(findings(run).get("spin:gc.alloc.rate.norm (avgt)").get("after").asDouble())
        .isCloseTo(5000 * 1024, withinPercentage(1));
  }

  @Test
  void aRunThatIsKilledLosesNothingNeverPassesAndGoesOn() throws Exception {
    Path stop = folder.resolve("stop");
    Path forks = folder.resolve("forks");
    String source =
        """
        @State(Scope.Thread) public static class Counted { @Setup public void count() throws Exception { try (var out = new java.io.FileWriter("%s", true)) { out.write("x"); } } }
        @State(Scope.Thread) public static class Held { @Setup public void hold() throws Exception {
          if (new java.io.File("%2$s").exists()) { new java.io.File("%2$s.reached").createNewFile(); Thread.sleep(60_000); } } }
        @Benchmark public void a(Counted counted) {}
        @Benchmark public void b(Held held) {}
        """
            .formatted(forks, stop);
    Path out = folder.resolve("out");
    String build = JmhProject.classPath(folder.resolve("build"), source);
    Path data =
        Files.writeString(Files.createDirectory(folder.resolve("work")).resolve("data"), "1");
    List<String> gate =
        List.of(
            "gate",
            "--baseline=" + build,
            "--benchmarks=" + build,
            "--baseline-dir=" + data.getParent(),
            "--candidate-dir=" + data.getParent(),
            "--out=" + out,
            "--tolerance=900%",
            "--inconclusive=pass");
    List<String> timing =
        Stream.concat(gate.stream(), Stream.of("--measure-all", "--jmh-args=" + QUICK)).toList();
    Cli.run(gate.toArray()).exits(0);
    String earlier = Files.readString(out.resolve("verdict.json"));

    Files.createFile(stop);
    List<String> options = List.of("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
    try (ChildJvm stopped =
        new ChildJvm(options, CommandUnderTest.class, timing, Writer.nullWriter())) {
      while (!Files.exists(folder.resolve("stop.reached"))) {
        assertThat(stopped.endsWithin(Duration.ofMillis(100))).isFalse();
      }
    }
    assertThat(out.resolve("verdict.json")).doesNotExist();
    assertThat(out.resolve("verdict.json.old")).hasContent(earlier);
    StoredRuns soFar = JmhProject.stored(out.resolve("results.json"));
    assertThat(soFar.exitCode()).isEqualTo(3);
    assertThat(new Summary(soFar.judgement()).text())
        .contains("stopped before its end")
        .containsPattern("unmeasured .*Demo.b ");

    Files.delete(stop);
    long before = Files.size(forks);
    Cli.run(Stream.concat(timing.stream(), Stream.of("--resume", "--jvm-args=-Dx=1")).toArray())
        .isRefused("the same options");
    Files.writeString(data, "2");
    Cli.run(Stream.concat(timing.stream(), Stream.of("--resume")).toArray())
        .isRefused("data has changed");
    Files.writeString(data, "1");
    Cli.run(Stream.concat(timing.stream(), Stream.of("--resume")).toArray()).exits(0);
    assertThat(Files.size(forks)).isEqualTo(before);
    assertThat(Results.read(out.resolve("results.json")).rows()).hasSize(4);
    assertThat(out.resolve("unfinished")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.html", "results.json"})
  void theVerdictIsPrintedThoughAFileCannotBeWritten(String file) throws IOException {
    String source =
        "@Setup public void block() { new java.io.File(\"%s/x\").mkdirs(); } @Benchmark public void a() {}"
            .formatted(folder.resolve("out").resolve(file));
    Cli run = gate(source, source).exits(2);
    assertThat(run.out() + run.err()).containsPattern("(?i)passed").contains(file);
  }

  @Test
  void aCounterFailsWhenItIsNamed() throws IOException {
    String source =
        """
        @AuxCounters @State(Scope.Thread) public static class Polls { public long made; }
        @AuxCounters(AuxCounters.Type.EVENTS) @State(Scope.Thread) public static class Size { public int held; }
        int n;
        @Benchmark public void poll(Polls polls, Size size) { if (++n %% %1$s == 0) polls.made++; size.held = 1000 / %1$s; }
        """;
    Map<String, JsonNode> findings =
        findings(gate(source.formatted(1), source.formatted(500), "--include=made|held").exits(3));
    assertThat(findings.get("poll:made (avgt)").get("value").asDouble()).isGreaterThan(10);
    JsonNode held = findings.get("poll:held (avgt)");
    assertThat(
            List.<Object>of(
                held.get("metric").asText(), held.get("before").asInt(), held.get("after").asInt()))
        .containsExactly("fall in events / baseline", 1000, 2);
  }

  @Test
  void aNewBenchmarkRunsOnceAndOneThatThrowsDoesNotPass() throws IOException {
    String old = "@Benchmark public void kept() {}";
    String added =
        "@Benchmark public void fine() {} @Benchmark public void broken() { throw new Error(\"always\"); }";
    Map<String, JsonNode> findings = findings(gate(old, old + added).exits(3));
    assertThat(findings.get("broken (avgt)").get("note").asText()).contains("new, and", "always");
    assertThat(findings.get("fine (avgt)").get("after").asDouble()).isPositive();
  }

  @Test
  void aForkThatHaltsOrRunsOutOfMemoryIsNotHungAndItsChildrenEndWithIt() throws IOException {
    String source =
        """
        static java.util.List<long[]> kept = new java.util.LinkedList<>();
        @Setup public void start() throws Exception {
          long child = new ProcessBuilder("sleep", "300").inheritIO().start().pid();
          try (var out = new java.io.FileWriter("%s", true)) { out.write(child + "\\n"); }
        }
        @Benchmark public void halts() { %s }
        @Benchmark public void fills() { %s }
        """;
    Path children = folder.resolve("children");
    Cli run =
        gate(
            source.formatted(children, "", ""),
            source.formatted(
                children, "Runtime.getRuntime().halt(0);", "while (true) kept.add(new long[1]);"),
            "--jvm-args=-Xmx32m",
            "--fork-timeout=10s");
    Map<String, JsonNode> findings = findings(run.exits(3));
    assertThat(findings.get("halts (avgt)").get("note").asText())
        .contains("Runtime.halt")
        .doesNotContain("hung");
    assertThat(findings.get("fills (avgt)").get("note").asText())
        .contains("OutOfMemoryError")
        .doesNotContain("hung");
    // An orphan that nobody has reaped is listed still, but with no command.
    assertThat(Files.readAllLines(children))
        .isNotEmpty()
        .allMatch(
            pid ->
                ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(child -> child.info().command())
                    .isEmpty());
  }

  @Test
  void eachSideGetsItsOwnFileAndThePrintedCommandsRunWhatTheGateRan() throws Exception {
    String source =
        """
        @Param("a,b") String text;
        @Setup public void check() {
          if (!"a,b 1 x y".equals(text + " " + System.getProperty("own") + " " + System.getProperty("given"))) throw new AssertionError();
          if (System.getProperty("compilerBlackholesEnabled") != null) throw new AssertionError("the host's options");
        }
        @Benchmark @Fork(value = 1, jvmArgs = {"-Down=1", "@options"}) public Object take() { return new long[Size.LONGS]; }
        static class Size { static final int LONGS = Integer.getInteger("longs"); }
        """;
    Map<String, Integer> longs = Map.of("before", 6, "after", 254);
    for (String side : longs.keySet()) {
      Files.writeString(
          Files.createDirectory(folder.resolve(side)).resolve("options"),
          "-Dlongs=" + longs.get(side));
    }
    Cli run =
        gate(
            source,
            source,
            List.of(
                "--jmh-args=" + QUICK,
                "--include=gc.alloc",
                "--jvm-args='-Dgiven=x y' -Djmh.blackhole.autoDetect=false"));
    JsonNode rise = run.exits(1).json().at("/findings/0");
    assertThat(List.of(rise.get("before").asInt(), rise.get("after").asInt()))
        .containsExactly(64, 2048);
    assertThat(rise.get("note").asText()).contains("cannot pass this value of text");
    Process plain =
        new ProcessBuilder(
                "sh",
                "-c",
                rise.at("/reproduce/1")
                        .asText()
                        .replaceAll("-Dgiven=FILL-IN-\\w+", "\"-Dgiven=x y\"")
                        .replaceAll("FILL-IN-\\w+", "false")
                    + " -foe true")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(plain.getInputStream().readAllBytes(), UTF_8))
        .contains("# Warmup: 2 iterations, 20 ms each", "(text = a,b)")
        .containsPattern("gc.alloc.rate.norm +a,b +avgt +4 +20\\d\\d");
    assertThat(plain.waitFor()).isZero();
  }
}
