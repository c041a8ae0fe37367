package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A group's methods and {@code @AuxCounters}, which look alike in JMH's files. */
class CompareCountersTest {
  @TempDir Path folder;

  /** Each secondary result is a name and a score. One that ends in "Events" counts those. */
  private static String row(
      String mode, int threads, double score, Map<String, Integer> secondary) {
    String unit = mode.equals("thrpt") ? "ops/us" : "us/op";
    String metrics =
        secondary.entrySet().stream()
            .map(
                each ->
                    "\"%s\": {\"score\": %s, \"scoreUnit\": \"%s\", %s}"
                        .formatted(
                            each.getKey(),
                            each.getValue(),
                            each.getKey().endsWith("Events") ? "#" : unit,
                            Sides.around(each.getValue())))
            .collect(Collectors.joining(","));
    return Fixtures.row(
        "a.Queue.poll",
        mode,
        unit,
        "\"score\": " + score + ", " + Sides.around(score),
        "\"threads\": %s, \"secondaryMetrics\": {%s},".formatted(threads, metrics));
  }

  @ParameterizedTest
  @CsvSource({
    "1, --include=pollsMade",
    "1, --tolerance=pollsMade=10%",
    "2, --include=Queue|pollsMade"
  })
  void aCounterIsNamedInAWarningAndJudgedWhenNamed(int threads, String option) throws IOException {
    String before = row("avgt", threads, 10, Map.of("pollsMade", 20, "pollsFailed", 20));
    String after = row("avgt", threads, 10, Map.of("pollsMade", 200, "pollsFailed", 11));
    assertThat(new Sides(folder).compare(before, after, "--include=poll").exits(0).err())
        .contains("@AuxCounters are not judged unless named", "pollsFailed, pollsMade");
    assertThat(new Sides(folder).compare(before, after, option).exits(1).out())
        .contains("poll:pollsMade", "+900%")
        .doesNotContain("pollsFailed");
  }

  @Test
  void theMethodsOfAGroupAreThoseThatAddUpToItsScore() throws IOException {
    String before = row("thrpt", 2, 100, Map.of("put", 60, "take", 40, "takesFailed", 30));
    Cli run =
        new Sides(folder)
            .compare(before, row("thrpt", 2, 100, Map.of("put", 70, "take", 30, "takesFailed", 3)))
            .exits(1);
    assertThat(run.out()).contains("1 regressed", "poll:take ").doesNotContain("takesFailed");
    assertThat(run.err()).contains("takesFailed");
  }

  @ParameterizedTest
  @CsvSource({"200, 1, rise in events", "0, 1, fall in events", "101, 0, rise in events"})
  void eventsMayChangeInNeitherDirection(int events, int exitCode, String measure)
      throws IOException {
    Cli run =
        new Sides(folder)
            .compare(
                row("avgt", 1, 10, Map.of("missEvents", 100)),
                row("avgt", 1, 10, Map.of("missEvents", events)),
                "--include=missEvents");
    assertThat(run.exits(exitCode).out()).contains(measure);
  }

  @Test
  void aRenamedMethodIsMissingAndNew() throws IOException {
    String before = row("thrpt", 2, 100, Map.of("put", 60, "take", 40));
    String after = row("thrpt", 2, 100, Map.of("put", 60, "remove", 40));
    assertThat(new Sides(folder).compare(before, after).exits(1).out())
        .containsPattern("missing +Queue.poll:take ")
        .containsPattern("new +Queue.poll:remove ");
    new Sides(folder).compare(before, after, "--allow-missing").exits(0);
  }
}
