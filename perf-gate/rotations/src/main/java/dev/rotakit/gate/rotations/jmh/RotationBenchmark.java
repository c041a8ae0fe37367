package dev.rotakit.gate.rotations.jmh;

import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Sizes;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.measure.Batches;
import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.rotations.timing.CellProfiler;
import dev.rotakit.gate.rotations.timing.CellTurn;
import dev.rotakit.gate.rotations.timing.LoneCell;
import dev.rotakit.gate.rotations.timing.Turns;
import dev.rotakit.internal.AlgorithmSpec;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time of a left rotation. By itself it times the cell that its parameters name. In a sweep or
 * a gate each iteration is a turn of another cell or side. Either way it avoids three traps:
 *
 * <ul>
 *   <li>One fixed shift would be learnt by the branch predictor, so it goes through many.
 *   <li>A plugin that has seen one element type is compiled better than any application's, so it
 *       first rotates the others.
 *   <li>Alignment moves a copy's speed, so the data moves to other addresses.
 * </ul>
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 3, jvmArgsPrepend = "-XX:+AlwaysPreTouch")
public class RotationBenchmark {
  @Param("auto")
  public String algorithm;

  @Param("int")
  public String type;

  @Param("65536")
  public String bytes;

  @Param("uniform")
  public String split;

  private Turns turns;
  private CellTurn turn;

  @Setup(Level.Trial)
  public void load() {
    turns = CellProfiler.turns().orElseGet(this::loneCell);
  }

  private LoneCell loneCell() {
    Cell cell =
        new Cell(
            AlgorithmSpec.parse(algorithm).toString(),
            ElementType.parse(type),
            Sizes.parse(bytes),
            Split.parse(split));
    Side side = new Side(cell, Build.fromEnvironment(), false);
    return new LoneCell(side, Batches.warmUps(List.of(side)));
  }

  @Setup(Level.Iteration)
  public void chooseTurn() {
    turn = turns.startTurn();
  }

  @Benchmark
  public void rotate() {
    turn.run();
  }

  @TearDown(Level.Iteration)
  public void endTurn() {
    turns.endTurn();
  }
}
