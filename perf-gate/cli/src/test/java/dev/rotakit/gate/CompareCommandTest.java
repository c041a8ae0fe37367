package dev.rotakit.gate;

import static dev.rotakit.gate.Fixtures.forks;
import static dev.rotakit.gate.Fixtures.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
  @TempDir Path folder;

  private static String time(String metric) {
    return row("b", "avgt", "ms/op", metric, "");
  }

  private Cli compare(String base, String candidate, Object... more) throws IOException {
    return new Sides(folder).compare(base, candidate, more);
  }

  @Test
  void lessThroughputIsARegression() throws IOException {
    String fast = row("b", "thrpt", "ops/s", forks(99, 100, 101), "");
    String slow = row("b", "thrpt", "ops/ms", forks(0.039, 0.040, 0.041), "");
    assertThat(compare(fast, slow).exits(1).out())
        .contains("+150% (throughput -60%), 3 against 3 forks");
    assertThat(compare(slow, fast).exits(0).out()).contains("improved");
  }

  @Test
  void unitsAreConverted() throws IOException {
    String before = row("b", "avgt", "ns/op", forks(989, 990, 991), "");
    String after = row("b", "avgt", "us/op", forks(1.099, 1.1, 1.101), "");
    assertThat(compare(before, after).exits(1).out()).contains("+11%");
    compare(before, after, "--tolerance", "12.5%").exits(0);
  }

  @Test
  void rowsAreKeyedByModeThreadsAndParametersInAnyOrder() throws IOException {
    String metric = forks(1, 1.01);
    String base =
        row(
            "b",
            "avgt",
            "s/op",
            metric,
            "\"params\": {\"x\": \"1\", \"y\": \"2\"}, \"threads\": 2,");
    compare(
            base,
            row(
                "b",
                "avgt",
                "s/op",
                forks(1, 1.011),
                "\"threads\": 2, \"unknown\": [], \"params\": {\"y\": \"2\", \"x\": \"1\"},"))
        .exits(0);
    for (String other :
        List.of(
            base.replace("\"threads\": 2", "\"threads\": 4"),
            base.replace("avgt", "ss"),
            base.replace("\"1\"", "\"9\""))) {
      assertThat(compare(base, other).exits(1).out()).contains("1 missing, 1 new");
    }
  }

  @Test
  void aNewBenchmarkIsReportedAndAnEmptyListFails() throws IOException {
    String known = time(forks(1, 1.01));
    assertThat(compare(known, known + "," + known.replace("\"b\"", "\"c\"")).exits(0).out())
        .contains("1 new");
    assertThat(compare(known, "").exits(1).out()).contains("candidate has no results");
    assertThat(compare("", known).exits(1).out()).contains("baseline has no results");
    compare("", "").exits(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"NaN\"", "\"+INF\"", "\"-INF\"", "0"})
  void anUnknownScoreIsNeverAPass(String score) throws IOException {
    String unknown = time("\"score\": " + score + ", \"rawData\": [[" + score + "], []]");
    assertThat(compare(time(forks(1, 1.01)), unknown, "--inconclusive", "pass").exits(3).out())
        .contains("candidate's score is unknown");
    assertThat(compare(unknown, time(forks(1, 1.01))).exits(3).out())
        .contains("baseline's score is unknown");
  }

  @Test
  void histogramsAreWeighted() throws IOException {
    String before =
        row(
            "b",
            "sample",
            "us/op",
            "\"rawDataHistogram\": [[[[1, 9], [11, 1]]], [[[2.02, 5]]], [[[1.98, 1]]]]",
            "");
    String after =
        row(
            "b",
            "sample",
            "us/op",
            "\"rawDataHistogram\": [[[[4, 9]]], [[[4.1, 5]]], [[[3.9, 1]]]]",
            "");
    assertThat(compare(before, after).exits(1).out()).contains("+100%");
  }

  @Test
  void noiseIsNeitherARegressionNorAPass() throws IOException {
    compare(time(forks(68.3, 65.6, 60.7)), time(forks(72.1, 98.0, 74.5))).exits(3);
    String before = time("\"rawData\": [[0.9, 1.5, 3.3]]");
    String after = time("\"rawData\": [[1.6, 2.9, 9.6]]");
    assertThat(compare(before, after).exits(3).out()).contains("judged on iterations");
    compare(before, after, "--inconclusive", "pass").exits(0);
    compare(before, after, "--inconclusive", "FAIL").exits(1);
  }

  @Test
  void aFileAgainstItselfNeverPasses() throws IOException {
    String row = time(forks(99, 100, 101));
    assertThat(compare(row, row, "--inconclusive", "pass").exits(3).unwrapped())
        .contains("1 unmeasured", "the same file");
  }

  @Test
  void oneValueDecidesNothing() throws IOException {
    assertThat(compare(time(forks(100)), time(forks(101))).exits(3).out()).contains("no spread");
    compare(time(forks(99, 100, 101)), time(forks(100))).exits(3);
    compare(time(forks(100)), time(forks(109)), "--inconclusive", "pass").exits(0);
    compare(time(forks(100)), time(forks(200)), "--inconclusive", "pass").exits(3);
    compare(time(forks(100)), time(forks(50))).exits(3);
    compare(time(forks(100, 100)), time(forks(200, 200))).exits(3);
    compare(time("\"score\": 100, \"scoreError\": \"NaN\""), time(forks(200, 201))).exits(3);
  }

  @Test
  void withoutRawDataTheErrorStandsIn() throws IOException {
    assertThat(
            compare(
                    time("\"score\": 100, \"scoreError\": 9"),
                    time("\"score\": 130, \"scoreError\": 9"))
                .exits(1)
                .out())
        .contains("1.228 to 1.376", "JMH's error");
  }

  @Test
  void theIntervalComesFromTheSpreadOfForks() throws IOException {
    // Each side's standard error is 5% of its mean; with 2 degrees of freedom t is 2.920.
    assertThat(compare(time(forks(95, 105)), time(forks(190, 210))).exits(1).out())
        .contains("1.627 to 2.459");
  }

  @Test
  void repeatedRowsAreFurtherForks() throws IOException {
    assertThat(
            compare(
                    time(forks(1)) + "," + row("b", "avgt", "us/op", forks(1010), ""),
                    time(forks(1.99, 2.01, 2.03)))
                .exits(1)
                .out())
        .contains("+100%, 2 against 3 forks");
  }

  @Test
  void differentJdksGiveAWarning() throws IOException {
    String on17 = row("b", "avgt", "s/op", forks(1, 1.01), "\"jdkVersion\": \"17.0.1\",");
    assertThat(compare(on17, on17.replace("17.0.1", "25")).exits(0).err())
        .contains("different JDKs");
    assertThat(
            compare(on17, on17).err()
                + compare(on17, on17.replace("17.0.1", "")).err()
                + compare(on17.replace("17.0.1", ""), on17).err())
        .doesNotContain("different");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`\"Benchmark\",\"Mode\",\"Threads\",\"Samples\",\"Score\"`|needs the columns",
        "Benchmark  Mode  Cnt  Score  Error  Units|no row of results",
        "[{\"benchmark\": \"b|truncated",
        "``|empty",
        "[] []|more text",
        "{}|list of benchmarks",
        "[{\"benchmark\": \"b\"}]|at /0: 'mode' is missing",
        "[{\"benchmark\": \"b\", \"mode\": \"avgt\", \"primaryMetric\": {\"scoreUnit\": \"ops/s\"}}]|not a unit"
      })
  void aBadFileIsNamedWithPlaceAndCause(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.json"), text);
    Cli.run("compare", file, file, "--out", folder.resolve("out"))
        .isRefused("bad.json, line 1", cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void limitsAreEnforced() throws IOException {
    Path file = Files.writeString(folder.resolve("deep.json"), "[".repeat(100_000));
    Cli.run("report", file).isRefused("64 levels");
    Files.write(file, new byte[(64 << 20) + 1]);
    Cli.run("report", file).isRefused("64 MiB");
  }
}
