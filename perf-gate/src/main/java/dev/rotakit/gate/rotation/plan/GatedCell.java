package dev.rotakit.gate.rotation.plan;

import dev.rotakit.gate.judge.Benchmark;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.loading.Build;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A candidate timed against a control in the same forks, and what it is held to. */
public record GatedCell(Side candidate, Side control, Limits limits, boolean acceptsCosts)
    implements Benchmark {
  /**
   * Holds a cell to its earlier self.
   *
   * @param acceptsCosts whether a rise in moves, scratch or allocation is intended
   */
  public static GatedCell againstBaseline(
      Cell cell, Build candidate, Build baseline, double tolerance, boolean acceptsCosts) {
    Limits limits =
        new Limits(
            OptionalDouble.of(1 + tolerance), OptionalDouble.empty(), OptionalDouble.empty());
    return new GatedCell(
        new Side(cell, candidate, false), new Side(cell, baseline, true), limits, acceptsCosts);
  }

  /** Has nothing to be held to, but must run and give the right result. */
  static GatedCell alone(Side side) {
    OptionalDouble none = OptionalDouble.empty();
    return new GatedCell(side, side, new Limits(none, none, none), false);
  }

  public Cell cell() {
    return candidate.cell();
  }

  public Interleaving interleaving() {
    return new Interleaving(Stream.of(candidate, control).distinct().toList());
  }

  public boolean isAgainstBaseline() {
    return control.isBaseline();
  }

  @Override
  public String name() {
    return cell().toString();
  }

  @Override
  public Measure time() {
    return Measure.TIME.over(isAgainstBaseline() ? Measure.BASELINE : control.cell().algorithm());
  }

  @Override
  public OptionalDouble maxRatio() {
    return limits.ratio();
  }

  /** Cells of one group share their forks: an algorithm's against its baseline, or all budgets. */
  public String group() {
    return isAgainstBaseline() ? cell().algorithm() : "";
  }
}
