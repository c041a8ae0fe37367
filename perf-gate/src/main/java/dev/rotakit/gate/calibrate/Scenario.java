package dev.rotakit.gate.calibrate;

import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.judge.Finding;
import java.util.List;
import java.util.function.UnaryOperator;

/** An edit to a built-in, and the findings that would rightly name it. */
public enum Scenario {
  IDENTICAL(1, UnaryOperator.identity()),
  HARMLESS(20, Edits::needlessGuard),
  LOADED(5, Edits::needlessGuard),
  OUT_OF_CACHE(Edits.calling("outOfCache"), "\\S+ \\S+ 128MiB: time.*"),
  TINY(Edits.calling("tiny"), "\\S+ \\S+ 64B: time.*"),
  EQUAL_PARTS(Edits.calling("equalParts"), ".* half: time.*"),
  SHIFT_OF_ONE(Edits.calling("shiftOfOne"), ".* one: time.*"),
  OBJECTS(Edits.calling("objects"), "\\S+ object .*: time.*"),
  SOME_JVMS(Edits.calling("someJvms"), ".*: time.*"),
  STALLS(Edits.calling("stalls"), "\\S+ \\S+ (64KiB|\\d+MiB).*: (time|stalls).*"),
  ALLOCATION(Edits.calling("allocation"), "\\S+ \\S+ (64KiB|\\d+MiB).*: bytes allocated"),
  SCRATCH(Edits::unboundedScratch, ".* n=\\d{9,} .*: scratch bytes"),
  HARD_SPLIT(Edits.calling("hardSplit"), ".*: moves on hard splits"),
  WRONG(Edits.calling("wrongOnShorts"), "\\S+ short .*"),
  SLOWER_25(1, 0.10, "slower25"),
  SLOWER_15(1, 0.02, "slower15"),
  SLOWER_10(1, 0.02, "slower10"),
  SLOWER_5(10, 0.02, "slower5");

  private static final double USUAL_TOLERANCE = 0.10;
  private static final String BLOCK = "block-cycle";
  private static final String ELEMENT_WISE = "trinity";

  final double tolerance;

  @SuppressWarnings("ImmutableEnumChecker") // A pure function.
  final UnaryOperator<byte[]> edit;

  private final int runs;

  /** Matches "cell: measure". Empty for an edit that should pass. */
  private final String place;

  Scenario(int runs, UnaryOperator<byte[]> harmless) {
    this(runs, USUAL_TOLERANCE, harmless, "");
  }

  Scenario(UnaryOperator<byte[]> edit, String place) {
    this(1, USUAL_TOLERANCE, edit, place);
  }

  Scenario(int runs, double tolerance, String slowdownOfInts) {
    this(runs, tolerance, Edits.calling(slowdownOfInts), "\\S+ int (8KiB|64KiB|\\d+MiB): time.*");
  }

  Scenario(int runs, double tolerance, UnaryOperator<byte[]> edit, String place) {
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
    return place.isEmpty() ? classFile : Edits.calling("none").apply(classFile);
  }

  boolean isAt(Finding finding) {
    return (finding.name() + ": " + finding.metric()).matches(place);
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
