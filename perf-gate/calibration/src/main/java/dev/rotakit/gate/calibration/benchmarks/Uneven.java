package dev.rotakit.gate.calibration.benchmarks;

import dev.rotakit.gate.calibration.noise.Lumps;
import java.util.ArrayList;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Benchmarks whose cost is not spread evenly over their calls, so that short forks in short turns
 * would misjudge an edit. Their work takes a fixed time, so that the right ratio is known.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class Uneven {
  private static final Edit EDIT = Edit.ofThisBuild();

  /** Each scenario runs one benchmark, so all may take the edit. */
  private static final double SHARE = EDIT.percent() / 100.0;

  private static final long WORK_NANOS = 100_000;
  private static final long PERIOD_NANOS = 500_000_000;
  private static final int CALLS_IN_A_CHUNK = 4000;

  private final Lumps lumps = new Lumps(SHARE);
  private long calls;
  private long lastPause = System.nanoTime();

  /** What grows in an iteration. */
  @State(Scope.Thread)
  public static class Filling {
    long size;

    @Setup(Level.Iteration)
    public void empty() {
      size = 0;
    }
  }

  /** Its teardown wants more work than a turn has. */
  @State(Scope.Thread)
  public static class Checked {
    long calls;

    @TearDown(Level.Iteration)
    public void check() {
      if (calls < 500) {
        throw new IllegalStateException("only " + calls + " calls in an iteration");
      }
      calls = 0;
    }
  }

  /** A queue that another thread empties, and that holds a turn's worth of what it is behind. */
  @State(Scope.Thread)
  public static class Writer {
    final BlockingQueue<Object> queue = new ArrayBlockingQueue<>(128);

    @Setup
    public void start() {
      Thread thread = new Thread(this::write);
      thread.setDaemon(true);
      thread.start();
    }

    /** Up to ten at a time. Without the edit it keeps up with ease. */
    private void write() {
      long nanos = (long) (10 * WORK_NANOS * (EDIT.percent() == 0 ? 0.5 : 1 + SHARE));
      while (true) {
        queue.drainTo(new ArrayList<>(), 10);
        LockSupport.parkNanos(nanos);
      }
    }
  }

  /** The result is the counter, and not the score. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Counter {
    public long successes;
  }

  private static long work(double nanos) {
    long end = System.nanoTime() + (long) nanos;
    long now;
    do {
      now = System.nanoTime();
    } while (now < end);
    return now;
  }

  @Benchmark
  public void lumpsByCalls() {
    work(WORK_NANOS);
    lumps.after(WORK_NANOS, 160);
  }

  @Benchmark
  public void lumpsByClock() {
    long now = work(WORK_NANOS);
    if (now - lastPause > PERIOD_NANOS) {
      lastPause = now;
      LockSupport.parkNanos((long) (PERIOD_NANOS * SHARE / (1 + SHARE)));
    }
  }

  @Benchmark
  public byte[] chunks() {
    work(WORK_NANOS);
    int chunk = ++calls % CALLS_IN_A_CHUNK == 0 ? (int) (SHARE * 1024 * CALLS_IN_A_CHUNK) : 0;
    return new byte[1008 + chunk];
  }

  /** The edit's share is about its mean cost, as in the next. */
  @Benchmark
  public long growsInAnIteration(Filling state) {
    return work(WORK_NANOS * (1 + SHARE * (double) state.size++ / 1700));
  }

  @Benchmark
  public long growsForGood() {
    return work(WORK_NANOS * (1 + SHARE * (double) calls++ / 8000));
  }

  @Benchmark
  public void writes(Writer writer) throws InterruptedException {
    work(WORK_NANOS);
    writer.queue.put(this);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS, batchSize = 1000)
  @Measurement(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS, batchSize = 1000)
  public byte[] batches(Checked state) {
    state.calls++;
    work(WORK_NANOS * (1 + SHARE));
    return new byte[1008];
  }

  @Benchmark
  public void polls(Counter counter) {
    work(WORK_NANOS);
    if (++calls % Math.round(2 * (1 + SHARE)) == 0) {
      counter.successes++;
    }
  }
}
