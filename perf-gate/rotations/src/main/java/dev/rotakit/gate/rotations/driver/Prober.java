package dev.rotakit.gate.rotations.driver;

import com.sun.management.ThreadMXBean;
import dev.rotakit.Moves;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.lang.management.ManagementFactory;

/**
 * Counts one rotation of any length, and stops an algorithm that would take minutes over it. Like
 * {@link LoadedDriver}, it must also run on the last release's API.
 */
final class Prober implements RotationAlgorithm {
  private static final long MOST_STEPS = 1 << 19;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** Made once, so that it does not count as the algorithm's allocation. */
  @SuppressWarnings("StaticAssignmentOfThrowable")
  private static final RuntimeException CUT_SHORT = new IllegalStateException("too many steps");

  private final RotationAlgorithm algorithm;
  private long steps;
  private int scratch;
  private double allocated;

  private Prober(RotationAlgorithm algorithm) {
    this.algorithm = algorithm;
  }

  static ExactCosts.Probe probe(RotationAlgorithm algorithm, long length, long shift, int width) {
    ExactCosts.Probe first = new Prober(algorithm).run(length, shift, width);
    // What was allocated may have been a class that loaded, or a table that is built once.
    return first.allocatedBytes() == 0 ? first : new Prober(algorithm).run(length, shift, width);
  }

  private ExactCosts.Probe run(long length, long shift, int width) {
    double moves = Double.NaN;
    String failure = "";
    try {
      moves = (double) Moves.count(this, length, shift, width).total();
    } catch (OutOfMemoryError e) {
      allocated = Double.POSITIVE_INFINITY;
    } catch (RuntimeException | StackOverflowError e) {
      failure = steps > MOST_STEPS ? "" : e.toString();
    }
    return new ExactCosts.Probe(
        width, length, shift, moves, (long) scratch * width, allocated, steps, failure);
  }

  @Override
  public String name() {
    return algorithm.name();
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    scratch = algorithm.scratchSize(left, right, elementBytes);
    return scratch;
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    Sequence rationed = new Rationed(s);
    long before = THREADS.getCurrentThreadAllocatedBytes();
    try {
      algorithm.rotate(rationed, from, middle, to);
    } finally {
      allocated = (double) (THREADS.getCurrentThreadAllocatedBytes() - before);
    }
  }

  private final class Rationed implements Sequence {
    private final Sequence counter;

    Rationed(Sequence counter) {
      this.counter = counter;
    }

    private Sequence step() {
      if (++steps > MOST_STEPS) {
        throw CUT_SHORT;
      }
      return counter;
    }

    @Override
    public long length() {
      return counter.length();
    }

    @Override
    public int scratchSize() {
      return counter.scratchSize();
    }

    @Override
    public int elementBytes() {
      return counter.elementBytes();
    }

    @Override
    public void move(long source, long target) {
      step().move(source, target);
    }

    @Override
    public void swap(long i, long j) {
      step().swap(i, j);
    }

    @Override
    public void stash(long source, int slot, int count) {
      step().stash(source, slot, count);
    }

    @Override
    public void unstash(int slot, long target, int count) {
      step().unstash(slot, target, count);
    }

    @Override
    public void copy(long source, long target, long count) {
      step().copy(source, target, count);
    }

    @Override
    public void swapRanges(long first, long second, long count) {
      step().swapRanges(first, second, count);
    }

    @Override
    public void reverse(long from, long to) {
      step().reverse(from, to);
    }
  }
}
