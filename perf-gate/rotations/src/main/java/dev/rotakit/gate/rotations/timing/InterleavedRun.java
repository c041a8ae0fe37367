package dev.rotakit.gate.rotations.timing;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.driver.Workload;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/**
 * An interleaving under way. A round is A B B A, or A B C C B A, in short turns on the same data
 * and shifts, so that whatever the machine does, it does to all.
 *
 * <p>The side that opens changes between rounds and the data moves between blocks. The side that is
 * loaded first, the side that meets cold data and the first shift change between forks.
 */
final class InterleavedRun {
  /** Larger arrays start on a region boundary wherever they are allocated. */
  private static final long MOVABLE_BYTES = 1 << 20;

  /** A single rotation that takes this long gains nothing from rounds of warm-up. */
  private static final long SLOW_NANOS = 1_000_000;

  /** Beside a round this long, compiling and the order of the sides count for nothing. */
  private static final long HUGE_ROUND_NANOS = 1_000_000_000;

  /** A turn grows by at most this factor at a time, since the JIT changes its speed. */
  private static final int MOST_GROWTH = 16;

  /** From the index of a side and what its turn took. */
  interface Reporter extends BiFunction<Integer, TurnUsage, Optional<Report>> {
    Reporter NONE = (side, usage) -> Optional.empty();
  }

  final Interleaving interleaving;
  private final Function<Side, ObjIntConsumer<Object>> rotations;
  private final Workload workload;
  private final Random random;
  private final int[] shifts;
  private final int sides;
  private final int firstSide;

  /** Each side's faster turn of the last round. */
  private final long[] faster;

  /** How often a turn goes through its shifts, so that a fast side's is not too short to time. */
  private final int[] repeats;

  /** Against a baseline both make the same calls, and so reach the JIT with the same history. */
  private final boolean inStep;

  private Object data;
  private int cursor;
  private int count = 1;
  private int opener;
  private boolean hasCompiled;

  InterleavedRun(
      Interleaving interleaving,
      Job.Time job,
      Function<Side, ObjIntConsumer<Object>> rotations,
      Random random) {
    this.interleaving = interleaving;
    this.rotations = rotations;
    this.random = random;
    Cell input = interleaving.input();
    workload = new Workload(input.type(), input.length());
    data = workload.create(random);
    shifts = input.shifts(job.seed());
    cursor = random.nextInt(shifts.length);
    sides = interleaving.sides().size();
    firstSide = Math.floorMod(-job.fork(), sides);
    opener = firstSide;
    faster = new long[sides];
    repeats = new int[sides];
    Arrays.fill(repeats, 1);
    inStep = interleaving.sides().stream().anyMatch(Side::isBaseline);
  }

  /** One turn for each side, of this many shifts from now on. */
  List<Task> touch(int shiftCount) {
    count = shiftCount;
    return touch();
  }

  List<Task> touch() {
    List<Task> turns = new ArrayList<>();
    begin();
    for (int turn = 0; turn < sides; turn++) {
      turns.add(turn((firstSide + turn) % sides, Reporter.NONE));
    }
    cursor = (cursor + count) % shifts.length;
    return turns;
  }

  List<Task> round(Reporter reporter) {
    List<Task> turns = new ArrayList<>();
    begin();
    for (int turn = 0; turn < 2 * sides; turn++) {
      turns.add(turn((opener + Math.min(turn, 2 * sides - 1 - turn)) % sides, reporter));
    }
    opener = (opener + 1) % sides;
    cursor = (cursor + count) % shifts.length;
    return turns;
  }

  private void begin() {
    Arrays.fill(faster, Long.MAX_VALUE);
    hasCompiled = false;
  }

  private Task turn(int index, Reporter reporter) {
    Side side = interleaving.sides().get(index);
    int first = cursor;
    return new Task(
        Optional.of(side),
        () -> new CellTurn(rotations.apply(side), data, shifts, first, count, repeats[index]),
        (nanos, usage) -> {
          faster[index] = Math.min(faster[index], nanos);
          hasCompiled |= usage.compilingNanos() > 0;
          return reporter.apply(index, usage);
        });
  }

  /** Fits the turns to the speeds of the last round. The slowest side sets the shifts. */
  void resize(double turnNanos) {
    double[] once = new double[sides];
    Arrays.setAll(once, i -> Math.max(1, (double) faster[i] / repeats[i]));
    double slowest = Doubles.max(once);
    for (int i = 0; i < sides && !inStep; i++) {
      repeats[i] = (int) Math.max(1, Math.min(slowest, turnNanos) / once[i]);
    }
    count = (int) Math.ceil(count * Math.min(MOST_GROWTH, turnNanos / slowest));
  }

  /** How long the last round would have taken undisturbed. */
  long roundNanos() {
    long sum = 0;
    for (long nanos : faster) {
      sum += 2 * nanos;
    }
    return Math.max(1, sum);
  }

  /** Whether the JIT worked in the last round. */
  boolean hasCompiled() {
    return hasCompiled;
  }

  boolean isSlow() {
    return count == 1 && Longs.max(faster) > SLOW_NANOS;
  }

  /** A small array can only have been held up. */
  boolean isHuge() {
    return roundNanos() > HUGE_ROUND_NANOS && interleaving.input().bytes() > MOVABLE_BYTES;
  }

  void moveData() {
    if (interleaving.input().bytes() <= MOVABLE_BYTES) {
      data = workload.create(random);
    }
  }
}
