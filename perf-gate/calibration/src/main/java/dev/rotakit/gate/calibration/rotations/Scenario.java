package dev.rotakit.gate.calibration.rotations;

import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.measure.CostJudge;
import dev.rotakit.gate.rotations.measure.ProbeJudge;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An edit to a built-in, and the findings that would rightly name it. */
public enum Scenario {
  HARMLESS(20, ClassEdits::needlessGuard),
  LOADED(5, ClassEdits::needlessGuard),
  OUT_OF_CACHE(ClassEdits.calling("outOfCache"), timeIn(cell -> cell.bytes() == 128 << 20)),
  TINY(ClassEdits.calling("tiny"), timeIn(cell -> cell.bytes() == 64)),
  EQUAL_PARTS(ClassEdits.calling("equalParts"), timeIn(cell -> cell.split() == Split.HALF)),
  SHIFT_OF_ONE(ClassEdits.calling("shiftOfOne"), timeIn(cell -> cell.split() == Split.ONE)),
  OBJECTS(ClassEdits.calling("objects"), timeIn(cell -> cell.type() == ElementType.OBJECT)),
  SOME_JVMS(ClassEdits.calling("someJvms"), Finding::isTimeAgainstBaseline),
  STALLS(ClassEdits.calling("stalls"), timeIn(cell -> cell.length() > 10_000)),
  ALLOCATION(
      ClassEdits.calling("allocation"),
      in(cell -> cell.bytes() >= 64 << 10).and(on(CostJudge.ALLOCATION))),
  SCRATCH(ClassEdits::unboundedScratch, on(ProbeJudge.SCRATCH)),
  HARD_SPLIT(ClassEdits.calling("hardSplit"), on(ProbeJudge.MOVES)),
  WRONG(ClassEdits.calling("wrongOnShorts"), in(cell -> cell.type() == ElementType.SHORT)),
  LUMPS_1MS(10, 0.10, ClassEdits.endingWith("lumpsOf1Ms")),
  LUMPS_20MS(10, 0.10, ClassEdits.endingWith("lumpsOf20Ms")),
  SLOWER_25(1, 0.10, ClassEdits.calling("slower25")),
  SLOWER_5(10, 0.02, ClassEdits.calling("slower5"));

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
    return place == null ? classFile : ClassEdits.calling("none").apply(classFile);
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
