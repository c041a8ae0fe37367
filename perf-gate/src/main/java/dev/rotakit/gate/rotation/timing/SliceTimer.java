package dev.rotakit.gate.rotation.timing;

import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.results.TimingSum;
import dev.rotakit.gate.rotation.plan.Side;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One side of an interleaving: runs its slices and adds them up. After it has thrown it does
 * nothing.
 */
final class SliceTimer {

  final Side side;
  private final EventLog log;
  private final Counters counters;
  private final int index;
  private @Nullable ObjIntConsumer<Object> rotation;

  /** How often a slice goes through its shifts, so that a fast side's is not too short to time. */
  int repeats = 1;

  private final TimingSum sum = new TimingSum();
  private long hiddenStallNanos;
  private Round round = new Round();

  private static final class Round {
    long rotations;
    long nanos;
    long steadyNanos;
    long waitingNanos;
    long stallNanos;
    long bytes;
  }

  SliceTimer(
      Side side,
      Function<Side, ObjIntConsumer<Object>> rotations,
      EventLog log,
      Counters counters) {
    this.counters = counters;
    this.side = side;
    this.log = log;
    this.index = log.indexOf(side);
    log.blame(index);
    try {
      rotation = rotations.apply(side);
    } catch (Throwable thrown) {
      log.threw(side, thrown);
    }
    log.blame(JobFolder.NOBODY);
  }

  boolean isAlive() {
    return rotation != null;
  }

  /** Returns the nanoseconds that it took. */
  long slice(Object data, int[] shifts, int first, int count) {
    if (rotation == null) {
      return 0;
    }
    log.blame(index);
    long waitingBefore = counters.waitingNanos();
    long bytesBefore = counters.allocatedBytes();
    long started = counters.nanos();
    try {
      for (int i = 0; i < repeats; i++) {
        run(rotation, data, shifts, first, count);
      }
    } catch (Throwable thrown) {
      rotation = null;
      log.threw(side, thrown);
    }
    long nanos = Math.max(1, counters.nanos() - started);
    round.bytes += counters.allocatedBytes() - bytesBefore;
    round.waitingNanos += counters.waitingNanos() - waitingBefore;
    round.nanos += nanos;
    round.rotations += (long) count * repeats;
    log.blame(JobFolder.NOBODY);
    return nanos;
  }

  /** One loop for all contenders, so that each pays the same call and none is inlined into it. */
  private static void run(
      ObjIntConsumer<Object> rotation, Object data, int[] shifts, int first, int count) {
    for (int done = 0, i = first; done < count; done++) {
      rotation.accept(data, shifts[i]);
      i = i + 1 == shifts.length ? 0 : i + 1;
    }
  }

  /** A wait for a processor is a busy machine's doing, and so no stall of this side. */
  void endRound(long fasterSlice) {
    round.steadyNanos = 2 * fasterSlice;
    round.stallNanos = Math.max(0, round.nanos - round.steadyNanos - round.waitingNanos);
  }

  void dropRound(long compilationNanos) {
    hiddenStallNanos = Math.max(hiddenStallNanos, round.stallNanos - compilationNanos);
    forgetRound();
  }

  void keepRound() {
    sum.addRound(
        (double) round.rotations,
        (double) round.nanos,
        (double) round.steadyNanos,
        (double) round.stallNanos,
        (double) round.bytes);
    forgetRound();
  }

  /** Drops whatever has run since a round was last kept, as the warm-up has. */
  void forgetRound() {
    round = new Round();
  }

  void endIteration() {
    sum.endIteration();
  }

  Timing timing() {
    return sum.timing(hiddenStallNanos);
  }
}
