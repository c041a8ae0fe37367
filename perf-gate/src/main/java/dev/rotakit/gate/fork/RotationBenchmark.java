package dev.rotakit.gate.fork;

import dev.rotakit.gate.plan.Build;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/**
 * Times one contender. An invocation is a whole pass over the shifts, so that fast and slow
 * contenders are averaged over the same ones; the runner tells JMH how many rotations that is.
 */
public class RotationBenchmark extends CellState {
  /** Larger arrays start on a region boundary wherever they are allocated. */
  private static final long MOVABLE_BYTES = 1 << 20;

  private Contender contender;
  private Workload workload;
  private Random random;
  private Object data;

  @Setup(Level.Trial)
  public void prepare() {
    haltWithParent();
    contender = new Contender(cell(), Build.decode(build), seed);
    workload = new Workload(cell().type(), cell().length());
    random = new Random(seed + fork);
    data = workload.create(random);
  }

  @Setup(Level.Iteration)
  public void moveTheArray() {
    if (bytes <= MOVABLE_BYTES) {
      data = workload.create(random);
    }
  }

  @Benchmark
  public Object rotate() {
    contender.run(data, 0, contender.passLength());
    return data;
  }
}
