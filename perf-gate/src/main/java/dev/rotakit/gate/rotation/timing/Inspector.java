package dev.rotakit.gate.rotation.timing;

import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.Reference;
import dev.rotakit.gate.rotation.Split;
import dev.rotakit.gate.rotation.driver.Driver;
import dev.rotakit.gate.rotation.driver.ExactCosts;
import dev.rotakit.gate.rotation.driver.Workload;
import dev.rotakit.gate.rotation.plan.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.LongStream;

/** Checks each side's result and counts its costs, before anything is timed. */
public final class Inspector {
  private static final long CHECKED_BYTES = 4L << 20;
  private static final long COUNTED_ELEMENTS = 1L << 26;

  private final EventLog log;
  private final long seed;
  private final Drivers drivers = new Drivers();

  /** Types of one width have the same counts. */
  private final Map<Object, Double> counted = new HashMap<>();

  Inspector(EventLog log, long seed) {
    this.log = log;
    this.seed = seed;
  }

  void inspect(List<Job.Inspection> inspections) {
    for (Job.Inspection inspection : inspections) {
      Side side = inspection.side();
      log.blame(log.indexOf(side));
      try {
        Optional<Failure> wrong = wrongResult(side, drivers.rotation(side), seed);
        log.write(
            wrong.isPresent()
                ? new LoggedEvent.Failed(side, wrong.get())
                : new LoggedEvent.Inspected(side, costs(inspection)));
      } catch (Throwable thrown) {
        log.threw(side, thrown);
      }
    }
  }

  public static Optional<Failure> wrongResult(
      Side side, ObjIntConsumer<Object> rotation, long seed) {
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

  private ExactCosts costs(Job.Inspection inspection) {
    Side side = inspection.side();
    Cell cell = side.cell();
    String spec = Cell.spec(cell.algorithm());
    Driver driver = drivers.of(side);
    List<ExactCosts.Probe> probes = new ArrayList<>();
    for (long length : inspection.probedLengths()) {
      for (long shift : hardShifts((int) length)) {
        log.blame(log.indexOf(side));
        probes.add(driver.probe(spec, length, shift, cell.type().bytes));
      }
    }
    double moves =
        inspection.countsMoves()
            ? counted.computeIfAbsent(
                List.of(side.contender(), cell.type().bytes, cell.bytes(), cell.split()),
                unused -> movesPerElement(side))
            : Double.NaN;
    return new ExactCosts(moves, driver.hasRawPath(spec), probes);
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
    int[] shifts = cell.split().shifts(cell.length(), count, seed);
    log.blame(log.indexOf(side));
    return drivers
            .of(side)
            .moves(Cell.spec(cell.algorithm()), cell.length(), shifts, cell.type().bytes)
        / ((double) count * cell.length());
  }
}
