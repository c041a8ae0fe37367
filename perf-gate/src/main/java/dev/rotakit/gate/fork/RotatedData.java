package dev.rotakit.gate.fork;

import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.ElementType;
import dev.rotakit.gate.rotation.Sizes;
import dev.rotakit.gate.rotation.Split;
import dev.rotakit.gate.rotation.driver.Workload;
import dev.rotakit.gate.rotation.loading.Build;
import dev.rotakit.gate.rotation.measure.Batches;
import dev.rotakit.gate.rotation.plan.Side;
import dev.rotakit.gate.rotation.timing.Drivers;
import dev.rotakit.gate.rotation.timing.Inspector;
import dev.rotakit.gate.rotation.timing.WarmUp;
import dev.rotakit.internal.AlgorithmSpec;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One cell, ready to be rotated. It avoids three traps:
 *
 * <ul>
 *   <li>One fixed shift would be learnt by the branch predictor, so the shifts are the gate's.
 *   <li>A plugin that has seen one element type is compiled better than any application's, so it
 *       first rotates the others.
 *   <li>Alignment moves a copy's speed, so each iteration has new data at another address.
 * </ul>
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 3, jvmArgsPrepend = "-XX:+AlwaysPreTouch")
public abstract class RotatedData {

  @Param("auto")
  public String algorithm;

  @Param("int")
  public String type;

  @Param("65536")
  public String bytes;

  @Param("uniform")
  public String split;

  private final Random random = new Random();
  private ObjIntConsumer<Object> rotation;
  private Workload workload;
  private Object data;
  private int[] shifts;
  private int next;

  @Setup(Level.Trial)
  public void load() {
    Build build = Build.fromEnvironment();
    Side side =
        new Side(
            new Cell(
                AlgorithmSpec.parse(algorithm).toString(),
                ElementType.parse(type),
                Sizes.parse(bytes),
                Split.parse(split)),
            build,
            false);
    Drivers drivers = new Drivers();
    WarmUp.showOtherTypes(Batches.warmUps(List.of(side)), drivers::rotation);
    rotation = drivers.rotation(side);
    workload = new Workload(side.cell().type(), side.cell().length());
    shifts = side.cell().shifts(Split.DEFAULT_SEED);
    // A wrong result can be had at any speed.
    Inspector.wrongResult(side, rotation, Split.DEFAULT_SEED)
        .ifPresent(
            failure -> {
              throw new IllegalStateException(failure.reason());
            });
  }

  @Setup(Level.Iteration)
  public void allocate() {
    data = workload.create(random);
  }

  /** The data outlives the call, so the JIT cannot drop the work. */
  final void rotateOnce() {
    rotation.accept(data, shifts[next]);
    next = next + 1 == shifts.length ? 0 : next + 1;
  }
}
