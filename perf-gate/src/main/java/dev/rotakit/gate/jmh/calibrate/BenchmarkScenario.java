package dev.rotakit.gate.jmh.calibrate;

import dev.rotakit.gate.io.Names;
import java.util.List;
import java.util.regex.Pattern;

/** An edit of the calibration's benchmarks, and the conditions in which it is gated. */
public enum BenchmarkScenario {
  HARMLESS(10, 0.10),
  LOADED(5, 0.10),
  SLOWER_25(10, 0.10),
  ALL_SLOWER_25(1, 0.10),
  SLOWER_6(10, 0.02);

  final int runs;
  final double tolerance;

  BenchmarkScenario(int runs, double tolerance) {
    this.runs = runs;
    this.tolerance = tolerance;
  }

  /** Another stage is slowed in each run. */
  Edit edit(int run) {
    String stage = Computing.STAGES.get(run % Computing.STAGES.size());
    return switch (this) {
      case HARMLESS, LOADED -> new Edit("", 0, true);
      case SLOWER_25 -> new Edit(stage, 25, false);
      case ALL_SLOWER_25 -> new Edit(Edit.ALL, 25, false);
      case SLOWER_6 -> new Edit(stage, 6, false);
    };
  }

  /** So narrow a tolerance is for a steady benchmark. */
  List<Pattern> usualIncludes() {
    return this == SLOWER_6 ? List.of(Pattern.compile("computing")) : List.of();
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
