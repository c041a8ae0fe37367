package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users' own scripts leave behind: rounds, cross-builds, and options that name files. */
class CompareFoldersTest {
  @TempDir Path folder;

  private void write(String file, String... rows) throws IOException {
    MoreFiles.createParentDirectories(folder.resolve(file));
    Fixtures.results(folder.resolve(file), rows);
  }

  private Cli compare(String... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "compare",
                    folder.resolve("base"),
                    folder.resolve("new"),
                    "--out",
                    folder.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  private void rounds(String option, double candidate) throws IOException {
    for (int round = 1; round <= 2; round++) {
      write(
          "base/r" + round + ".json",
          Sides.timed("a", 100, "'jvmArgs': ['" + option.replace("#", "b" + round) + "'],"),
          Sides.timed("z", 50, ""));
      write(
          "new/r" + round + ".json",
          Sides.timed("a", candidate, "'jvmArgs': ['" + option.replace("#", "n" + round) + "'],"),
          Sides.timed("z", 50, ""));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Xlog:gc:file=gc-#.log",
        "-Xlog:gc*:#.log:time",
        "-Xloggc:#.log",
        "-Djava.io.tmpdir=#/build/tmp",
        "-XX:StartFlightRecording=filename=#.jfr,settings=profile",
        "-XX:HeapDumpPath=C:/#"
      })
  void whereAJvmWritesIsNoDifference(String option) throws IOException {
    rounds(option, 101);
    Cli run = compare().exits(0);
    assertThat(run.out()).contains("2 unchanged", "6 against 6 forks");
    assertThat(run.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xlog:gc:file=gc-#.log", "-Drun.id=#"})
  void noOptionThatIsNewInEveryRoundHidesASlowdown(String option) throws IOException {
    rounds(option, 300);
    assertThat(compare("--allow-missing").exits(1).out()).contains("1 regressed, 1 unchanged");
  }

  @Test
  void subfoldersAreKeptApartUnlessTheyAreRounds() throws IOException {
    for (String round : List.of("round-1", "round-2")) {
      write("base/" + round + "/scala-3/r.json", Sides.timed("a", 400, ""));
      write("new/" + round + "/scala-3/r.json", Sides.timed("a", 401, ""));
      write("base/" + round + "/scala-2.13/r.json", Sides.timed("a", 100, ""));
      write("new/" + round + "/scala-2.13/r.json", Sides.timed("a", 150, ""));
    }
    assertThat(compare().exits(1).out())
        .contains("1 regressed, 1 unchanged", "6 against 6 forks")
        .containsPattern("regressed +a \\(avgt\\) on scala-2.13");
  }

  @Test
  void oneFileThatWasNotWrittenAgainIsUnmeasured() throws IOException {
    write("base/a.json", Sides.timed("a", 100, ""));
    write("new/a.json", Sides.timed("a", 101, ""));
    write("base/b.json", Sides.timed("b", 100, ""));
    write("new/b.json", Sides.timed("b", 100, ""));
    assertThat(compare().exits(3).out()).containsPattern("unmeasured +b ").contains("1 unchanged");
  }

  @Test
  void pairedRoundsCancelTheMachinesDrift() throws IOException {
    double[] drift = {100, 170, 90, 140, 200, 110};
    for (int round = 0; round < drift.length; round++) {
      write(
          "base/" + round + ".json",
          Fixtures.row("a", "avgt", "ns/op", Fixtures.forks(drift[round]), ""));
      write(
          "new/" + round + ".json",
          Fixtures.row("a", "avgt", "ns/op", Fixtures.forks(1.25 * drift[round] + round % 2), ""));
    }
    compare().exits(3);
    assertThat(compare("--paired").exits(1).out()).contains("+25%, 6 paired rounds");
    Files.delete(folder.resolve("new/3.json"));
    compare("--paired").isRefused("only one has 3.json");
    new Sides(folder)
        .compare(Sides.timed("a", 1, ""), Sides.timed("a", 1, ""), "--paired")
        .isRefused("two folders");
  }

  private static String sampled(String prefix, double tail) {
    String percentile = "'%s%s': {'scoreUnit': 'ns/op', %s}";
    return Fixtures.row(
        "a.B.c",
        "sample",
        "ns/op",
        Sides.around(100),
        ("'secondaryMetrics': {"
                + percentile.formatted(prefix, "p0.99", Sides.around(tail))
                + ", "
                + percentile.formatted(prefix, "p0.999", Sides.around(tail))
                + ", 'gc.count': {'scoreUnit': 'counts', 'score': 1}},")
            .replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "c\u00b7"})
  void aPercentileIsJudgedWhenAToleranceNamesIt(String prefixOfOlderJmh) throws IOException {
    write("base/r.json", sampled(prefixOfOlderJmh, 120));
    write("new/r.json", sampled("", 180));
    assertThat(compare("--tolerance", "B.c=5%").exits(0).err()).contains("not judged unless named");
    assertThat(compare("--tolerance", "p0.99=20%").exits(1).out())
        .contains("regressed  a.B.c:p0.99 ", "unchanged  a.B.c ");
    compare("--tolerance", "p0.99=60%").exits(0);
    compare("--tolerance", "gc.count=20%").isRefused("no figure that can be judged");
    assertThat(compare("--tolerance", "p0.99=20%", "--exclude", "p0.99").exits(0).err())
        .contains("has no effect");
  }

  @Test
  void twoForksThatAreFarApartFail() throws IOException {
    write("base/r.json", Fixtures.row("a", "avgt", "ns/op", Fixtures.forks(100, 101), ""));
    write("new/r.json", Fixtures.row("a", "avgt", "ns/op", Fixtures.forks(250, 400), ""));
    assertThat(compare().exits(1).out()).contains("which is not noise");
    compare("--tolerance", "150%").exits(3);
    write("new/r.json", Fixtures.row("a", "avgt", "ns/op", Fixtures.forks(150, 400), ""));
    compare().exits(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'forks': 0, | 'forks': 3, | the baseline ran without a fork",
        "'measurementTime': '1 s', | 'measurementTime': '10 s', | different iteration times",
        "'jvm': '/usr/lib/jvm/17/bin/java', | 'jvm': 'C:/17/bin/java.exe', | different machines: the baseline had Linux",
        "'jvm': '/j/x64/java', | 'jvm': '/j/aarch64/java', | the baseline had x86, the candidate Arm",
        "'jmhVersion': '1.25', | 'jmhVersion': '1.37', | different versions of JMH"
      })
  void whatWeakensAComparisonIsAWarning(String base, String candidate, String warning)
      throws IOException {
    assertThat(
            new Sides(folder)
                .compare(Sides.timed("a", 100, base), Sides.timed("a", 100, candidate))
                .exits(0)
                .err())
        .contains(warning);
  }
}
