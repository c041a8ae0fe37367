package dev.rotakit.tck;

import java.util.List;
import java.util.Random;

/** Rule 5, on sequences that store no more than the range. */
final class LongPositionCheck {
  private static final long[] BOUNDARIES = {1L << 31, 1L << 32, 1L << 40};
  private static final long[][] SHORT = {
    {1, 1}, {1, 6}, {8, 13}, {6, 18}, {610, 987}, {40_001, 70_000}
  };
  private static final long[][] HUGE = {
    {1L << 30, 1},
    {1, (1L << 31) + 1},
    {3, (1L << 32) + 2},
    {(1L << 31) + 1, (1L << 31) + 7},
    {(1L << 32) + 3, (1L << 32) + 5},
    {2_971_215_073L, 4_807_526_976L}
  };

  /** Large blocks finish a range of 2³² within this; other algorithms are watched this far. */
  private static final long HUGE_RANGE_OPERATIONS = 400_000;

  private LongPositionCheck() {}

  static void run(Subject subject) {
    Random random = new Random(subject.seed());
    try {
      for (long boundary : BOUNDARIES) {
        for (long[] parts : SHORT) {
          // Straddling the boundary, and wholly past it.
          for (long before : new long[] {boundary - parts[0], boundary + 5}) {
            variants(parts, before, subject, random)
                .forEach(input -> subject.rotate(subject.labelled(input)));
          }
        }
      }
      for (long[] parts : HUGE) {
        for (Input input : variants(parts, 0, subject, random)) {
          int slots = subject.slots(input);
          if (!subject.rotate(new RunSequence(input, slots, Depth.QUICK.runsPerLength()))) {
            subject.rotate(new ProbedSequence(input, slots, HUGE_RANGE_OPERATIONS));
          }
        }
      }
      SharedResultCheck.run(subject);
    } catch (Violation found) {
      throw found.under(Rule.LONG_POSITIONS, "");
    }
  }

  private static List<Input> variants(long[] parts, long before, Subject subject, Random random) {
    Input usual = new Input(parts[0], parts[1], Setting.USUAL.between(before, before));
    Setting other = Setting.any(random, subject.scratches()).between(before, 0);
    Input varied = usual.in(other).plausible();
    return List.of(usual, usual.mirrored(), varied, varied.mirrored());
  }
}
