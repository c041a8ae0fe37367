package dev.rotakit.gate.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.Features;
import dev.rotakit.gate.benchmarks.list.IterationChoice;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.JmhJvmArgs;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.results.JmhRow;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeEstimateTest {
  private static final IterationChoice OPEN =
      new IterationChoice(Optional.empty(), Optional.empty());

  private static final CompareRules RULES =
      new CompareRules(List.of(), List.of(), 0.1, List.of(), false, Judgement.Outcome.INCONCLUSIVE);

  private static TimeEstimate of(int benchmarks, String mode, IterationChoice warmUp, String args) {
    ListedBenchmark listed =
        new ListedBenchmark(
            new JmhRow.Key("a.B.c", mode, 1, new TreeMap<>()),
            List.of(),
            1,
            JmhJvmArgs.NONE,
            warmUp,
            OPEN,
            Optional.empty(),
            Features.NONE);
    JmhSide side = new JmhSide(JmhSide.BASELINE, new BenchmarkBuild(List.of()), listed, List.of());
    JmhArgs parsed = JmhArgs.parse(Splitter.on(' ').omitEmptyStrings().splitToList(args));
    return new TimeEstimate(
        Collections.nCopies(
            benchmarks, new GatedBenchmark(new Both<>(side, side), List.of(), RULES)),
        parsed,
        SuiteTimer.testFor(benchmarks, parsed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | avgt | '' | 1 benchmark to time: about 1 min, or up to 5 min if it is noisy.",
        "8 | avgt | '' | 8 benchmarks to time: about 4 min, or up to 19 min if they are noisy.",
        "8 | avgt | -f 2 | 8 benchmarks to time: about 3 min.",
        "100 | avgt | '' | 100 benchmarks to time: about 45 min, or up to 3 h 55 min",
        "1 | avgt | -f 5 -wi 5 -w 10s -i 5 -r 10s | 1 benchmark to time: about 18 min.",
        "1 | ss | -f 5 -wi 5 -w 10s -i 5 -r 10s | 1 benchmark to time: about 1 min."
      })
  void followsTheOptions(int benchmarks, String mode, String args, String expected) {
    assertThat(of(benchmarks, mode, OPEN, args).announcement(benchmarks, Optional.empty()))
        .startsWith(expected);
  }

  @Test
  void aLongAnnotatedWarmUpLengthensThePilot() {
    IterationChoice annotated =
        new IterationChoice(Optional.of(5), Optional.of(Duration.ofSeconds(10)));
    assertThat(of(8, "avgt", annotated, "").announcement(8, Optional.empty()))
        .contains("about 10 min");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 | about 4 min. --time-limit may leave some unmeasured.",
        "12 | about 4 min, or up to 12 min if they are noisy. Slow",
        "600 | about 4 min, or up to 37 min if they are noisy. Slow"
      })
  void endsAtTheTimeLimitOrAtTheLastLook(int limit, String expected) {
    assertThat(of(8, "avgt", OPEN, "").announcement(8, Optional.of(Duration.ofMinutes(limit))))
        .contains(expected);
  }
}
