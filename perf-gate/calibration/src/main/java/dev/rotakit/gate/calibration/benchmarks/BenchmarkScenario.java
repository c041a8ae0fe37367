package dev.rotakit.gate.calibration.benchmarks;

import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.judge.Measure;
import java.util.List;
import java.util.regex.Pattern;

/** An edit of the calibration's benchmarks, and the conditions in which it is gated. */
public enum BenchmarkScenario {
  HARMLESS(10, 0.10),
  LOADED(5, 0.10),
  SLOWER_25(10, 0.10),

  SLOWER_6(10, 0.02),
  LUMPS(3, 0.10),
  BYTE_LUMPS(3, 0.10),
  GROWTH(3, 0.10),
  OTHER_THREAD(3, 0.10),
  BATCHES(3, 0.10),
  COUNTER(3, 0.10);

  final int runs;
  final double tolerance;

  BenchmarkScenario(int runs, double tolerance) {
    this.runs = runs;
    this.tolerance = tolerance;
  }

  /** Where there are several ways to make it, each run takes the next. */
  Edit edit(int run) {
    String stage = Computing.STAGES.get(run % Computing.STAGES.size());
    return switch (this) {
      case HARMLESS, LOADED -> new Edit("", 0, true);
      case SLOWER_25 -> new Edit(stage, 25, false);

      case SLOWER_6 -> new Edit(stage, 6, false);
      case LUMPS -> new Edit(run % 2 == 0 ? "lumpsByCalls" : "lumpsByClock", 50, false);
      case BYTE_LUMPS -> new Edit("chunks", 100, false);
      case GROWTH -> new Edit(run % 2 == 0 ? "growsInAnIteration" : "growsForGood", 50, false);
      case OTHER_THREAD -> new Edit("writes", 50, false);
      case BATCHES -> new Edit("batches", -50, false);
      case COUNTER -> new Edit("polls", 50, false);
    };
  }

  /** The narrowest tolerance is for a steady benchmark. */
  Pattern usualInclude(Edit edit) {
    return Pattern.compile(
        switch (this) {
          case SLOWER_6 -> "computing";
          case COUNTER -> "polls:successes";
          default -> isUneven() ? edit.slowed() : ".";
        });
  }

  JmhArgs jmhArgs() {
    String benchmarks =
        Pattern.quote(Computing.class.getPackageName())
            + (isUneven() ? ".Uneven" : ".(Computing|Varied)");
    return JmhArgs.parse(
        this == BATCHES ? List.of(benchmarks, "-gc", "true") : List.of(benchmarks));
  }

  /** What must regress for a slowed benchmark to count as caught. */
  Measure measure() {
    return this == BYTE_LUMPS ? Measure.ALLOCATION_OVER_BASELINE : Measure.TIME_OVER_BASELINE;
  }

  /** Whether it is an edit of {@link Uneven}. */
  boolean isUneven() {
    return compareTo(LUMPS) >= 0;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
