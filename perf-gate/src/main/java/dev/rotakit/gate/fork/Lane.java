package dev.rotakit.gate.fork;

import com.sun.management.ThreadMXBean;
import dev.rotakit.gate.plan.Side;
import dev.rotakit.gate.results.Lap;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** One side of a bout: runs its slices and adds them up. After it has thrown it does nothing. */
final class Lane {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  final Side side;
  private final Journal journal;
  private final int index;
  private @Nullable ObjIntConsumer<Object> rotation;

  /** How often a slice goes through its shifts, so that a fast side's is not too short to time. */
  int repeats = 1;

  private final List<Double> nanosByIteration = new ArrayList<>();
  private final List<Double> bytesByIteration = new ArrayList<>();
  private Totals round = new Totals();
  private Totals iteration = new Totals();
  private final Totals all = new Totals();

  private static final class Totals {
    long rotations;
    long nanos;
    long steadyNanos;
    long bytes;

    void add(Totals part) {
      rotations += part.rotations;
      nanos += part.nanos;
      steadyNanos += part.steadyNanos;
      bytes += part.bytes;
    }
  }

  Lane(Side side, Drivers drivers, Journal journal) {
    this.side = side;
    this.journal = journal;
    this.index = journal.indexOf(side);
    journal.blame(index);
    try {
      rotation = drivers.rotation(side);
    } catch (Throwable thrown) {
      journal.threw(side, thrown);
    }
    journal.blame(Mailbox.NOBODY);
  }

  boolean isAlive() {
    return rotation != null;
  }

  /** Returns the nanoseconds that it took. */
  long slice(Object data, int[] shifts, int first, int count) {
    if (rotation == null) {
      return 0;
    }
    journal.blame(index);
    long bytesBefore = THREADS.getCurrentThreadAllocatedBytes();
    long started = System.nanoTime();
    try {
      for (int i = 0; i < repeats; i++) {
        run(rotation, data, shifts, first, count);
      }
    } catch (Throwable thrown) {
      rotation = null;
      journal.threw(side, thrown);
    }
    long nanos = Math.max(1, System.nanoTime() - started);
    round.bytes += THREADS.getCurrentThreadAllocatedBytes() - bytesBefore;
    round.nanos += nanos;
    round.rotations += (long) count * repeats;
    journal.blame(Mailbox.NOBODY);
    return nanos;
  }

  /** One loop for all contenders, so that each pays the same call and none is inlined into it. */
  static void run(
      ObjIntConsumer<Object> rotation, Object data, int[] shifts, int first, int count) {
    for (int done = 0, i = first; done < count; done++) {
      rotation.accept(data, shifts[i]);
      i = i + 1 == shifts.length ? 0 : i + 1;
    }
  }

  void endRound(long fasterSlice) {
    round.steadyNanos += 2 * fasterSlice;
  }

  void keepRound() {
    iteration.add(round);
    forgetRound();
  }

  /** Drops whatever has run since a round was last kept, as the warm-up has. */
  void forgetRound() {
    round = new Totals();
  }

  void endIteration() {
    if (iteration.rotations > 0) {
      nanosByIteration.add((double) iteration.nanos / iteration.rotations);
      bytesByIteration.add((double) iteration.bytes / iteration.rotations);
      all.add(iteration);
    }
    iteration = new Totals();
  }

  Lap lap() {
    return new Lap(nanosByIteration, bytesByIteration, all.rotations, all.steadyNanos, all.nanos);
  }
}
