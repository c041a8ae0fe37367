package dev.rotakit.gate.rotation.calibrate;

import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.ElementType;
import dev.rotakit.gate.rotation.Split;
import dev.rotakit.gate.rotation.measure.CostJudge;
import dev.rotakit.gate.rotation.measure.ProbeJudge;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An edit to a built-in, and the findings that would rightly name it. */
public enum Scenario {
  IDENTICAL(1, UnaryOperator.identity()),
  HARMLESS(20, Edits::needlessGuard),
  LOADED(5, Edits::needlessGuard),
  OUT_OF_CACHE(Edits.calling("outOfCache"), timeIn(cell -> cell.bytes() == 128 << 20)),
  TINY(Edits.calling("tiny"), timeIn(cell -> cell.bytes() == 64)),
  EQUAL_PARTS(Edits.calling("equalParts"), timeIn(cell -> cell.split() == Split.HALF)),
  SHIFT_OF_ONE(Edits.calling("shiftOfOne"), timeIn(cell -> cell.split() == Split.ONE)),
  OBJECTS(Edits.calling("objects"), timeIn(cell -> cell.type() == ElementType.OBJECT)),
  SOME_JVMS(Edits.calling("someJvms"), Finding::isTimeAgainstBaseline),
  STALLS(Edits.calling("stalls"), timeIn(cell -> cell.length() > 10_000)),
  ALLOCATION(
      Edits.calling("allocation"),
      in(cell -> cell.bytes() >= 64 << 10).and(on(CostJudge.ALLOCATION))),
  SCRATCH(Edits::unboundedScratch, on(ProbeJudge.SCRATCH)),
  HARD_SPLIT(Edits.calling("hardSplit"), on(ProbeJudge.MOVES)),
  WRONG(Edits.calling("wrongOnShorts"), in(cell -> cell.type() == ElementType.SHORT)),
  LUMPS_1MS(10, 0.10, Edits.endingWith("lumpsOf1Ms")),
  LUMPS_20MS(10, 0.10, Edits.endingWith("lumpsOf20Ms")),
  SLOWER_25(1, 0.10, Edits.calling("slower25")),
  SLOWER_15(1, 0.02, Edits.calling("slower15")),
  SLOWER_10(1, 0.02, Edits.calling("slower10")),
  SLOWER_5(10, 0.02, Edits.calling("slower5"));

  private static final double USUAL_TOLERANCE = 0.10;
  private static final String BLOCK = "block-cycle";
  private static final String ELEMENT_WISE = "trinity";

  final double tolerance;

  @SuppressWarnings("ImmutableEnumChecker") // A pure function.
  final UnaryOperator<byte[]> edit;

  private final int runs;

  /** Null for an edit that should pass. */
  @SuppressWarnings("ImmutableEnumChecker") // A pure function.
  private final @Nullable Predicate<Finding> place;

  Scenario(int runs, UnaryOperator<byte[]> harmless) {
    this(runs, USUAL_TOLERANCE, harmless, null);
  }

  Scenario(UnaryOperator<byte[]> edit, Predicate<Finding> place) {
    this(1, USUAL_TOLERANCE, edit, place);
  }

  Scenario(int runs, double tolerance, UnaryOperator<byte[]> slowdownOfInts) {
    this(
        runs,
        tolerance,
        slowdownOfInts,
        timeIn(cell -> cell.type() == ElementType.INT && cell.length() > 1024));
  }

  Scenario(
      int runs, double tolerance, UnaryOperator<byte[]> edit, @Nullable Predicate<Finding> place) {
    this.runs = runs;
    this.tolerance = tolerance;
    this.edit = edit;
    this.place = place;
  }

  List<String> usualAlgorithms() {
    return this == HARMLESS ? List.of(BLOCK, ELEMENT_WISE) : List.of(BLOCK);
  }

  /** An element-by-element algorithm takes about twice as long. */
  int usualRuns(String algorithm) {
    return this == HARMLESS && algorithm.equals(ELEMENT_WISE) ? runs / 2 : runs;
  }

  byte[] baseline(byte[] classFile) {
    return place == null ? classFile : Edits.calling("none").apply(classFile);
  }

  boolean isAt(Finding finding) {
    return place != null && place.test(finding);
  }

  private static Predicate<Finding> in(Predicate<Cell> cells) {
    return finding -> Cell.of(finding).filter(cells).isPresent();
  }

  private static Predicate<Finding> on(Measure measure) {
    return finding -> finding.measure().equals(measure);
  }

  private static Predicate<Finding> timeIn(Predicate<Cell> cells) {
    return in(cells).and(Finding::isTimeAgainstBaseline);
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
