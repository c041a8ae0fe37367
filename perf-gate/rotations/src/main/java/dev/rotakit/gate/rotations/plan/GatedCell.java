package dev.rotakit.gate.rotations.plan;

import dev.rotakit.gate.judge.Benchmark;
import dev.rotakit.gate.judge.Expectations;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.loading.Build;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A candidate timed against a control in the same forks, and what it is held to. */
public record GatedCell(
    Side candidate, Side control, Limits limits, boolean acceptsCosts, boolean isAccepted)
    implements Benchmark {
  public GatedCell(Side candidate, Side control, Limits limits, boolean acceptsCosts) {
    this(candidate, control, limits, acceptsCosts, false);
  }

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

  /** For a cell against its baseline. */
  GatedCell expecting(Expectations expectations) {
    return expectations
        .limit(this::isPickedBy)
        .map(
            ratio ->
                new GatedCell(
                    candidate,
                    control,
                    new Limits(
                        OptionalDouble.of(ratio),
                        limits.movesPerElement(),
                        limits.allocatedBytes()),
                    acceptsCosts))
        .orElseGet(
            () ->
                new GatedCell(
                    candidate,
                    control,
                    limits,
                    acceptsCosts,
                    expectations.accepts(this::isPickedBy)));
  }

  boolean isPickedBy(Pattern pattern) {
    return pattern.matcher(name()).find();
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
  public Subject subject() {
    return cell();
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
