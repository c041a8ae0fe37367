package dev.rotakit.gate.benchmarks.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhRunner;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Named;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.Progress;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DifferenceTest {
  private static Stacks sampled(int inParse, int inItsMap, int inEmit) {
    Stacks stacks = new Stacks(false);
    Map.of(
            List.of("a.B.run", "a.B.parse"), inParse,
            List.of("a.B.run", "a.B.parse", "java.util.HashMap.get"), inItsMap,
            List.of("a.B.run", "a.B.emit"), inEmit)
        .forEach(
            (frames, samples) -> IntStream.range(0, samples).forEach(i -> stacks.add(frames, 1)));
    return stacks;
  }

  @Test
  void aRiseIsInTimeForAnOperationAndFallsOnTheInnermostMethodThatIsNotTheJdks() {
    Explanation explanation =
        Difference.of(
            "run",
            new Both<>(sampled(25, 25, 50), sampled(50, 250, 100)),
            new Scores(100, 200, Unit.NANOS));
    assertThat(explanation.rises()).containsExactly(new Explanation.Share("a.B.parse", 50, 150));
    assertThat(explanation.calls())
        .extracting(
            call ->
                call.depth() + " " + call.share().method() + " " + Math.round(call.share().rise()))
        .containsExactly(
            "0 one operation 100",
            "1 a.B.run 100",
            "2 a.B.emit 0",
            "2 a.B.parse 100",
            "3 java.util.HashMap.get 100");
  }

  @Test
  void aRiseWithinTheLuckOfTheSamplesIsNotNamed() {
    Both<Stacks> stacks = new Both<>(sampled(50, 0, 50), sampled(144, 0, 56));
    assertThat(Difference.of("run", stacks, new Scores(100, 200, Unit.NANOS)).rises())
        .map(Explanation.Share::method)
        .containsExactly("a.B.parse");
  }

  @Test
  void aProfileThatFailsIsOnlyAWarning(@TempDir Path empty) {
    JmhRow.Key key = new JmhRow.Key("a.B.run", "avgt", 1, new TreeMap<>());
    JmhSide side =
        new JmhSide(
            JmhSide.BASELINE,
            new BenchmarkBuild(List.of(empty)),
            ListedBenchmark.plain(key),
            List.of());
    Iterations one = new Iterations(1, Duration.ofMillis(1));
    Explainer.Regression regression =
        new Explainer.Regression(
            "run",
            Finding.note(Named.subject("run"), Measure.TIME_OVER_BASELINE, Verdict.REGRESSED, ""),
            new Scores(1, 2, Unit.NANOS),
            new Both<>(side, side),
            Schedule.wholeForks(new Phases(one, one)));
    List<String> warnings = new ArrayList<>();
    List<Explanation> explanations =
        JmhRunner.with(
            new JmhSettings(JmhArgs.parse(List.of()), List.of(), Optional.empty()),
            runner ->
                new Explainer(
                        runner, new Progress(new PrintWriter(Writer.nullWriter())), warnings::add)
                    .explain(List.of(regression, regression), Duration.ZERO));
    assertThat(explanations).isEmpty();
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).startsWith("run has no profile: the baseline failed");
    assertThat(warnings.get(1)).contains("no time to profile 1 more");
  }
}
