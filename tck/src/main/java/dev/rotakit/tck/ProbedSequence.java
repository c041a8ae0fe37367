package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A sequence without storage, of any length. It follows a few elements wherever they are copied,
 * which is enough to tell whether they end in the right places.
 */
final class ProbedSequence extends GuardedSequence {
  /** Thrown when a run has used its operations; everything up to there was within the range. */
  static final class OutOfOperations extends Error {
    private static final long serialVersionUID = 1;
  }

  private static final class Copy {
    final long origin;
    long location;

    Copy(long origin, long location) {
      this.origin = origin;
      this.location = location;
    }
  }

  private final long maxOperations;
  private final long[] watched;
  private final List<Copy> copies = new ArrayList<>();

  ProbedSequence(RotationAlgorithm algorithm, Input input, long maxOperations) {
    super(algorithm, input);
    this.maxOperations = maxOperations;
    long seam = input.from() + input.right();
    watched =
        LongStream.of(
                input.from(), input.from() + input.length() / 3, seam - 1, seam, input.to() - 1)
            .distinct()
            .toArray();
    for (long position : watched) {
      copies.add(new Copy(input.origin(position), input.origin(position)));
    }
  }

  @Override
  void beforeOperation(long earlier) {
    if (earlier >= maxOperations) {
      throw new OutOfOperations();
    }
  }

  @Override
  void transfer(long source, long target, long count) {
    for (int i = copies.size() - 1; i >= 0; i--) {
      Copy copy = copies.get(i);
      if (inside(copy, source, count)) {
        copies.add(new Copy(copy.origin, copy.location - source + target));
      }
      if (inside(copy, target, count)) {
        copies.remove(i);
      }
    }
  }

  @Override
  void exchange(long first, long second, long count) {
    for (Copy copy : copies) {
      if (inside(copy, first, count)) {
        copy.location += second - first;
      } else if (inside(copy, second, count)) {
        copy.location += first - second;
      }
    }
  }

  @Override
  void mirror(long from, long to) {
    for (Copy copy : copies) {
      if (inside(copy, from, to - from)) {
        copy.location = from + (to - 1 - copy.location);
      }
    }
  }

  @Override
  void checkResult() {
    for (long position : watched) {
      long origin = input.origin(position);
      if (copies.stream().noneMatch(copy -> copy.origin == origin && copy.location == position)) {
        throw new Violation(
            Rule.RESULT,
            input,
            "the element from position " + origin + " at " + position,
            "another element");
      }
    }
  }

  private static boolean inside(Copy copy, long start, long count) {
    return start <= copy.location && copy.location < start + count;
  }
}
