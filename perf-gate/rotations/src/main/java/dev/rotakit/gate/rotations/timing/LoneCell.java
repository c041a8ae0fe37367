package dev.rotakit.gate.rotations.timing;

import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.driver.Workload;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Side;
import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;

/** One cell by itself, for plain JMH. Each call of the benchmark is one rotation. */
public final class LoneCell implements Turns {
  private final ObjIntConsumer<Object> rotation;
  private final Workload workload;
  private final int[] shifts;
  private final Random random = new Random();

  /** It first rotates the other types and sizes, as in a sweep, and refuses a wrong result. */
  public LoneCell(Side side, List<Interleaving> warmUps) {
    Drivers drivers = new Drivers();
    Job.Time job =
        new Job.Time(
            List.of(new Interleaving(List.of(side))),
            warmUps,
            new Job.MeasurementTime(0, 0),
            Split.DEFAULT_SEED,
            0);
    new Rounds(job, drivers::rotation)
        .otherCells()
        .forEachRemaining(task -> task.prepare().get().run());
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

  /** On new data, at another address. */
  @Override
  public CellTurn startTurn() {
    return new CellTurn(
        rotation, workload.create(random), shifts, random.nextInt(shifts.length), 1, 1);
  }
}
