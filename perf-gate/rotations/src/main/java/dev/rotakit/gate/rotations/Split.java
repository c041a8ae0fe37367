package dev.rotakit.gate.rotations;

import dev.rotakit.gate.io.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** How the shifts of a measurement are chosen. */
public enum Split {
  UNIFORM,
  ONE,
  HALF,
  NEAR_HALF,
  THIRD,
  GOLDEN,
  LAST,
  /** As {@link #UNIFORM}, but so many that the processor cannot learn their order. */
  RANDOM;

  public static final long DEFAULT_SEED = 1;

  /** Those that the gate covers by default. */
  public static final List<Split> SPECIAL = List.of(ONE, HALF, NEAR_HALF, THIRD, GOLDEN);

  public static Split parse(String text) {
    return Names.parse(Split.class, "split", text);
  }

  /** Whether it is many shifts and not one. */
  public boolean isSpread() {
    return this == UNIFORM || this == RANDOM;
  }

  /** After this many calls, the shifts of a short array come round again. */
  int longestCycle() {
    return this == RANDOM ? 65_536 : 1024;
  }

  /** Shifts in {@code [1, length)}, the same for every contender that has the same seed. */
  public int[] shifts(int length, int count, long seed) {
    Random random = new Random(seed);
    List<Integer> shifts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long shift =
          switch (this) {
            // One from each of count equal strata, so that even a few cover the range.
            case UNIFORM, RANDOM -> 1 + (long) ((i + random.nextDouble()) / count * (length - 1));
            case ONE -> 1;
            case LAST -> length - 1;
            case HALF -> length / 2;
            case NEAR_HALF -> length / 2 - 1;
            case THIRD -> length / 3;
            case GOLDEN -> Math.round(length * (3 - Math.sqrt(5)) / 2);
          };
      shifts.add((int) Math.max(1, shift));
    }
    Collections.shuffle(shifts, random);
    return shifts.stream().mapToInt(Integer::intValue).toArray();
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
