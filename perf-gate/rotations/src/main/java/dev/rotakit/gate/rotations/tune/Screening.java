package dev.rotakit.gate.rotations.tune;

import dev.rotakit.gate.rotations.Cell;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Times all candidates roughly, to find out who is worth a trial. */
record Screening(
    TunePlan plan, CandidateTimer timer, Candidates candidates, Consumer<String> progress) {
  /** Up to here even the slowest candidate takes little time. */
  private static final long SMALL_BYTES = 256 * 1024;

  /** No built-in that is this far behind on small arrays leads on large ones. A plugin may. */
  private static final double HOPELESS = 2.5;

  /** One fork can be this far off. */
  private static final double CLOSE = 1.1;

  /** On a large array, slower neighbours leave the cache cold and a helper thread asleep. */
  private static final double CLOSE_IF_LARGE = 1.6;

  /** Of the second fork. On a slow machine the trials need the time. */
  private static final Duration LAST_START = Duration.ofMinutes(4);

  void run() {
    List<Cell> inputs = plan.classes().stream().map(SizeClass::input).toList();
    List<Cell> small = inputs.stream().filter(input -> input.bytes() <= SMALL_BYTES).toList();
    List<Cell> timed = new ArrayList<>(time("screening the small sizes", cellsFor(small)));
    timed.addAll(
        time(
            "screening the large sizes",
            cellsFor(inputs.stream().filter(input -> !small.contains(input)).toList()).stream()
                .filter(cell -> !isHopeless(cell, small))
                .toList()));
    if (timer.elapsed().compareTo(LAST_START) < 0) {
      time("screening the best again", timed.stream().filter(this::isClose).toList());
    }
  }

  private boolean isClose(Cell cell) {
    return candidates.ratio(cell) <= (cell.bytes() > SMALL_BYTES ? CLOSE_IF_LARGE : CLOSE);
  }

  private List<Cell> cellsFor(List<Cell> inputs) {
    return inputs.stream().flatMap(input -> candidates.cellsFor(input).stream()).toList();
  }

  private boolean isHopeless(Cell cell, List<Cell> small) {
    return !plan.plugins().contains(cell.algorithm())
        && small.stream()
            .filter(input -> input.type() == cell.type())
            .max(Comparator.comparingLong(Cell::bytes))
            // On a tiny array the cost of the call hides everything else.
            .filter(input -> input.bytes() >= SMALL_BYTES / 4)
            .filter(input -> candidates.ratio(input.with(cell.algorithm())) > HOPELESS)
            .isPresent();
  }

  private List<Cell> time(String stage, List<Cell> cells) {
    if (!cells.isEmpty()) {
      progress.accept(stage + ", " + cells.size() + " timings");
      candidates.record(timer.time(cells));
      plan.candidates()
          .forEach(name -> timer.failure(name).ifPresent(why -> candidates.bar(name, why)));
    }
    return cells;
  }
}
