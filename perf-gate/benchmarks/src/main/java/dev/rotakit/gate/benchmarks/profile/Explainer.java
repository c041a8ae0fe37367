package dev.rotakit.gate.benchmarks.profile;

import com.google.common.collect.Comparators;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhRunner;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.SideFailure;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.run.Progress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Profiles regressions, worst first, while its time lasts. Whatever goes wrong is only a warning.
 */
public final class Explainer {
  /**
   * One finding to explain.
   *
   * @param totals what the gate measured for an operation. A profile only shares that out, since
   *     recording slows a benchmark down.
   */
  public record Regression(
      String name, Finding finding, Scores totals, Both<JmhSide> sides, Schedule schedule) {}

  private static final Duration RECORDED = Duration.ofSeconds(3);

  private static final Duration LONGEST_TURN = Duration.ofSeconds(1);

  /**
   * A single shot or a short iteration may be over in a few samples, and then needs further forks.
   */
  private static final int ENOUGH_SAMPLES = 300;

  private static final int FEWEST_SAMPLES = 20;
  private static final int MOST_FORKS = 5;

  private static final Pattern NO_RECORDER =
      Pattern.compile("Unrecognized VM option 'FlightRecorder|jdk/jfr/|UnlockCommercialFeatures");

  private final JmhRunner runner;
  private final Progress progress;
  private final Consumer<String> warn;

  public Explainer(JmhRunner runner, Progress progress, Consumer<String> warn) {
    this.runner = runner;
    this.progress = progress;
    this.warn = warn;
  }

  /** Starts no recording once the time is up, except that of the worst regression. */
  public List<Explanation> explain(List<Regression> regressions, Duration time) {
    Duration end = progress.elapsed().plus(time);
    List<Explanation> explanations = new ArrayList<>();
    int left = regressions.size();
    for (Regression regression :
        regressions.stream()
            .sorted(Comparator.comparing(Regression::finding, Summary.WORST_FIRST))
            .toList()) {
      if (left < regressions.size() && progress.elapsed().compareTo(end) > 0) {
        warn.accept("there was no time to profile %s more of the regressions".formatted(left));
        break;
      }
      left--;
      progress.print("profiling " + regression.name());
      try {
        explanations.add(explain(regression));
      } catch (RuntimeException e) {
        String why = String.valueOf(e.getMessage());
        warn.accept(
            "%s has no profile: %s"
                .formatted(
                    regression.name(),
                    NO_RECORDER.matcher(why).find() ? "its JVM has no Flight Recorder" : why));
      }
    }
    return explanations;
  }

  private Explanation explain(Regression regression) {
    return Difference.of(
        regression.name(),
        regression.sides().map(side -> record(side, regression)),
        regression.totals());
  }

  private Stacks record(JmhSide side, Regression regression) {
    boolean isAllocation = regression.totals().unit() == Unit.BYTES;
    Schedule measured = regression.schedule();
    // Nothing waits here, so its turns may be as long as its iterations.
    Schedule schedule =
        measured.measuringAtLeast(
            RECORDED, Comparators.min(LONGEST_TURN, measured.written().measurement().time()));
    Stacks stacks = new Stacks(isAllocation);
    int forks = schedule.turns().measurement().total().compareTo(RECORDED) < 0 ? MOST_FORKS : 1;
    for (int fork = 0; fork < forks && stacks.samples() < ENOUGH_SAMPLES; fork++) {
      runner.record(
          side,
          schedule,
          (file, turns) ->
              stacks.read(
                  file,
                  turns.stream().mapToLong(turn -> turn.loop().nanos()).sum(),
                  side.benchmark().key().threads()));
    }
    // A baseline may well allocate nothing.
    if (isAllocation
        ? stacks.samples() == 0 && side.role().equals(JmhSide.CANDIDATE)
        : stacks.samples() < FEWEST_SAMPLES) {
      throw new SideFailure(side, "gave Flight Recorder too few samples");
    }
    return stacks;
  }
}
