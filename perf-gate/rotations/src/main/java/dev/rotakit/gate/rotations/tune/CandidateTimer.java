package dev.rotakit.gate.rotations.tune;

import dev.rotakit.gate.rotations.Cell;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What tuning asks of the machine. Each timing is a new fork with new shifts, and gives time over
 * the default's. A cell that crashed or hung is absent from the answer.
 */
public interface CandidateTimer {
  /** Why the algorithm fails the TCK, if it does. */
  Optional<String> verify(String algorithm);

  /** The most bytes that it declares on any split of this many elements. */
  long scratch(String algorithm, int length, int elementBytes);

  /** Times each cell's own algorithm. */
  Map<Cell, Double> time(List<Cell> cells);

  /** Times what an application with this profile would run. */
  Map<Cell, Double> timeFollowing(String profile, List<Cell> inputs);

  /** Why {@link #time} lost a cell of this algorithm, if it did. */
  Optional<String> failure(String algorithm);

  Duration elapsed();

  /** Shows progress. */
  void tell(int cellsDone, String doing);
}
