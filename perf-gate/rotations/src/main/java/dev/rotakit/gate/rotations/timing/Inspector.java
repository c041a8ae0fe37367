package dev.rotakit.gate.rotations.timing;

import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.Reference;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.driver.ExactCosts;
import dev.rotakit.gate.rotations.driver.Workload;
import dev.rotakit.gate.rotations.plan.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Checks each side's result and counts its costs, before anything is timed. */
final class Inspector implements JobRun.Tasks {
  private static final long CHECKED_BYTES = 4L << 20;
  private static final long COUNTED_ELEMENTS = 1L << 26;

  private final Job.Inspect job;
  private final Drivers drivers = new Drivers();

  /** Types of one width have the same counts. */
  private final Map<Object, Double> counted = new HashMap<>();

  private final Set<Side> failed = new HashSet<>();
  private @Nullable Report report;

  Inspector(Job.Inspect job) {
    this.job = job;
  }

  /** The check, each probed length and the count have one each, and so a time limit each. */
  static int iterationsFor(Job.Inspection inspection) {
    return 2 + inspection.probedLengths().size();
  }

  @Override
  public Iterator<Task> warmUp() {
    return Collections.emptyIterator();
  }

  @Override
  public Iterator<Task> measurement() {
    List<Task> tasks = new ArrayList<>();
    for (Job.Inspection inspection : job.inspections()) {
      Side side = inspection.side();
      List<ExactCosts.Probe> probes = new ArrayList<>();
      tasks.add(
          task(
              side,
              () ->
                  wrongResult(side, drivers.rotation(side), job.seed())
                      .ifPresent(wrong -> fail(side, wrong))));
      inspection
          .probedLengths()
          .forEach(length -> tasks.add(task(side, () -> probe(side, length, probes))));
      tasks.add(task(side, () -> report = new Report.Inspected(side, costs(inspection, probes))));
    }
    return tasks.iterator();
  }

  /** The work is done in the fixture, and leaves JMH nothing to time. */
  private Task task(Side side, Runnable work) {
    return new Task(
        Optional.of(side),
        () -> {
          report = null;
          try {
            if (!failed.contains(side)) {
              work.run();
            }
          } catch (Throwable thrown) {
            fail(side, new Failure(false, side.row().algorithm() + " threw " + thrown));
          }
          return CellTurn.EMPTY;
        },
        (nanos, usage) -> Optional.ofNullable(report));
  }

  private void fail(Side side, Failure failure) {
    failed.add(side);
    report = new Report.Failed(side, failure);
  }

  static Optional<Failure> wrongResult(Side side, ObjIntConsumer<Object> rotation, long seed) {
    Cell cell = side.cell();
    if (Cell.spec(cell.algorithm()).equals(Reference.MEMMOVE.toString())) {
      return Optional.empty();
    }

    Workload workload = new Workload(cell.type(), cell.length());
    Object data = workload.create(new Random(0));
    int[] shifts = cell.shifts(seed);
    long total = 0;
    for (int i = 0; i < shifts.length && i * cell.bytes() <= CHECKED_BYTES; i++) {
      rotation.accept(data, shifts[i]);
      total += shifts[i];
      if (!workload.isRotated(data, total)) {
        return Optional.of(
            new Failure(
                true,
                "%s from %s gives a wrong result for n = %s, k = %s"
                    .formatted(cell.algorithm(), side.build(), cell.length(), shifts[i])));
      }
    }
    return Optional.empty();
  }

  private void probe(Side side, long length, List<ExactCosts.Probe> probes) {
    Cell cell = side.cell();
    for (long shift : hardShifts((int) length)) {
      probes.add(
          drivers.of(side).probe(Cell.spec(cell.algorithm()), length, shift, cell.type().bytes));
    }
  }

  private ExactCosts costs(Job.Inspection inspection, List<ExactCosts.Probe> probes) {
    Side side = inspection.side();
    Cell cell = side.cell();
    double moves =
        inspection.countsMoves()
            ? counted.computeIfAbsent(
                List.of(side.contender(), cell.type().bytes, cell.bytes(), cell.split()),
                unused -> movesPerElement(side))
            : Double.NaN;
    return new ExactCosts(moves, drivers.of(side).hasRawPath(Cell.spec(cell.algorithm())), probes);
  }

  /** Each special split, from both ends. */
  private static long[] hardShifts(int length) {
    return Split.SPECIAL.stream()
        .mapToLong(split -> split.shifts(length, 1, 0)[0])
        .flatMap(shift -> LongStream.of(shift, length - shift))
        .distinct()
        .toArray();
  }

  private double movesPerElement(Side side) {
    Cell cell = side.cell();
    int count =
        cell.split().isSpread()
            ? (int) Math.max(8, Math.min(1024, COUNTED_ELEMENTS / cell.length()))
            : 1;
    int[] shifts = cell.split().shifts(cell.length(), count, job.seed());
    return drivers
            .of(side)
            .moves(Cell.spec(cell.algorithm()), cell.length(), shifts, cell.type().bytes)
        / ((double) count * cell.length());
  }
}
