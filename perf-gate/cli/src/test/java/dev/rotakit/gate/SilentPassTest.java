package dev.rotakit.gate;

import static dev.rotakit.gate.Fixtures.forks;
import static dev.rotakit.gate.Fixtures.row;
import static dev.rotakit.gate.Sides.around;
import static dev.rotakit.gate.Sides.timed;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code compare} never passes what it did not judge. */
class SilentPassTest {
  private Sides sides;

  @BeforeEach
  void inAFolder(@TempDir Path folder) {
    sides = new Sides(folder);
  }

  private static String secondary(String name, String unit, String figures) {
    return "'%s': {'scoreUnit': '%s', %s}".formatted(name, unit, figures);
  }

  private static String with(int threads, String... secondaries) {
    String all = String.join(",", secondaries);
    return timed("b", 100, "'threads': " + threads + ", 'secondaryMetrics': {" + all + "},");
  }

  private static String allocating(String name, double bytes) {
    return with(1, secondary(name, "B/op", forks(bytes, bytes)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gc.alloc.rate.norm", "\u00b7gc.alloc.rate.norm"})
  void aRiseInAllocationFailsAtTheSameSpeed(String name) throws IOException {
    String now = "gc.alloc.rate.norm";
    assertThat(sides.compare(allocating(name, 24), allocating(now, 4096)).exits(1).out())
        .containsPattern("regressed .*allocation / baseline +24 B +4 KiB");
    sides.compare(allocating(name, 0), allocating(now, 16)).exits(1);
    sides.compare(allocating(name, 0.001), allocating(now, 1.5)).exits(0);
    assertThat(sides.compare(allocating(name, 24), allocating(now, 0)).exits(0).out())
        .contains("improved");
  }

  @Test
  void aGroupsMembersAreJudgedAndOtherMetricsNamed() throws IOException {
    String count = secondary("gc.count", "counts", "'score': 3");
    String write = secondary("write", "ns/op", around(150));
    String before = with(2, secondary("read", "ns/op", around(50)), write, count);
    String after = with(2, secondary("read", "ns/op", around(100)), write, count);
    Cli judged = sides.compare(before, after).exits(1);
    assertThat(judged.out())
        .containsPattern("regressed +b:read ")
        .contains("unchanged  b ", "unchanged  b:write ");
    assertThat(judged.err()).containsPattern("not judged.*: gc.count\\R");
    String one = "\"threads\": 1";
    assertThat(
            sides
                .compare(
                    before.replace("\"threads\": 2", one), after.replace("\"threads\": 2", one))
                .exits(0)
                .err())
        .as("on one thread they are counters, of no known direction")
        .contains("gc.count", "not judged unless named", ": read, write");
    assertThat(sides.compare(allocating("gc.alloc.rate.norm", 24), with(1)).exits(0).err())
        .containsPattern("not judged.*gc.alloc.rate.norm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'jdkVersion': '11.0.2', | 'jdkVersion': '21.0.4', | on JDK 21.0.4",
        "'jvmArgs': [],          | 'jvmArgs': ['-Xint'],   | on options [-Xint]",
        "'jvm': '/a/java',       | 'jvm': '/b/java',       | on /b/java"
      })
  void rowsOfOtherJvmsStayApartInAnyOrder(String one, String other, String name)
      throws IOException {
    String base = timed("b", 300, one) + "," + timed("b", 100, other);
    String steady = timed("b", 301, one);
    String doubled = timed("b", 200, other);
    String out = sides.compare(base, steady + "," + doubled).exits(1).out();
    assertThat(out).contains("1 regressed, 1 unchanged", "regressed  b (avgt) " + name, "+100%");
    assertThat(sides.compare(base, doubled + "," + steady).out()).isEqualTo(out);
  }

  @Test
  void anUpdatedJdkIsPairedWithItsOwnRelease() throws IOException {
    String on = "'jdkVersion': '%s',";
    Cli judged =
        sides.compare(
            timed("b", 300, on.formatted("11.0.2")) + "," + timed("b", 100, on.formatted("21.0.4")),
            timed("b", 100, on.formatted("21.0.5"))
                + ","
                + timed("b", 300, on.formatted("11.0.3")));
    assertThat(judged.exits(0).err()).contains("had 21.0.4, the candidate 21.0.5");
  }

  @Test
  void aRepeatedRowWithoutRawDataIsNeverDropped() throws IOException {
    String fast = row("b", "avgt", "ns/op", "\"score\": 100, \"scoreError\": 0.5", "");
    String base = fast + "," + fast.replace("100", "100.2");
    String slow = fast.replace("100", "300");
    for (String candidate : List.of(fast + "," + slow, slow + "," + fast)) {
      assertThat(sides.compare(base, candidate, "--inconclusive", "pass").exits(1).out())
          .contains("the slowest of 2 rows: +200%");
    }
  }

  @Test
  void anotherBatchSizeNeverPasses() throws IOException {
    String base = timed("b", 100, "'measurementBatchSize': 1000,");
    String candidate = timed("b", 30, "'measurementBatchSize': 100,");
    assertThat(sides.compare(base, candidate, "--inconclusive", "pass").exits(3).out())
        .contains("the batch size was 1000 and is 100");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'vmName': 'HotSpot',         | 'vmName': 'OpenJ9',          | different VMs",
        "'vmVersion': '21+7',         | 'vmVersion': '21+9',         | different VMs",
        "'jvmArgs': ['-ea'],          | 'jvmArgs': ['-ea', '-Xint'], | only the candidate [-Xint]",
        "'warmupIterations': 5,       | 'warmupIterations': 0,       | different warm-up",
        "'warmupTime': '1 s',         | 'warmupTime': '10 s',        | different warm-up",
        "'forks': 3,                  | 'forks': 5,                  | forks are missing from the candidate",
        "'measurementIterations': 10, | 'measurementIterations': 1,  | iterations are missing from the baseline"
      })
  void aDoubtIsAWarning(String before, String after, String warning) throws IOException {
    assertThat(sides.compare(timed("b", 100, before), timed("b", 101, after)).exits(0).err())
        .containsOnlyOnce("warning")
        .contains(warning);
  }

  @Test
  void aWholeNumberWithAPointIsNoDifference() throws IOException {
    String before = timed("b", 100, "'warmupIterations': 5,");
    assertThat(sides.compare(before, timed("b", 101, "'warmupIterations': 5.0,")).exits(0).err())
        .doesNotContain("different");
  }

  @Test
  void passingTheInconclusiveDoesNotPassThreeTimesSlower() throws IOException {
    String base =
        IntStream.range(0, 90)
            .mapToObj(i -> row("op" + i, "avgt", "ns/op", forks(97, 103), ""))
            .collect(Collectors.joining(","));
    String candidate = base.replaceFirst("97.0", "291").replaceFirst("103.0", "309");
    sides.compare(base, candidate, "--inconclusive", "pass").exits(1);
    assertThat(
            sides
                .compare(base, candidate, "--inconclusive", "pass", "--tolerance", "100%")
                .exits(3)
                .unwrapped())
        .contains("not noise", "forks on each side would decide it");
    sides.compare(base, base.replaceFirst("103.0", "190"), "--inconclusive", "pass").exits(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--tolerance=ten", "--no-such-option", "--include=nothing", "--plugin=no"})
  void badInputLeavesNoEarlierPass(String mistake) throws IOException {
    String row = timed("b", 100, "");
    sides.compare(row, timed("b", 101, "")).exits(0);
    sides.compare(row, row, mistake).exits(2);
    assertThat(sides.out().toFile().list()).containsExactly("verdict.json.old");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate --budgets absent.json", "sweep --types none", "report absent.json"})
  void norDoesItInAnyOtherCommand(String command) throws IOException {
    String row = timed("b", 100, "");
    sides.compare(row, timed("b", 101, "")).exits(0);
    Cli.run((Object[]) (command.replace(" ", "\n") + "\n--out=" + sides.out()).split("\n"))
        .exits(2);
    assertThat(sides.out().toFile().list()).containsExactly("verdict.json.old");
  }
}
