package dev.rotakit.gate.fork;

import dev.rotakit.gate.plan.Bout;
import dev.rotakit.gate.plan.Side;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/** The work of one fork. */
public sealed interface Job extends Serializable {
  /** Every side that may run, and so may be blamed. */
  List<Side> sides();

  /**
   * What to find out about a side, beyond whether it rotates.
   *
   * @param probedLengths where to count the special splits
   */
  record Question(Side side, boolean countsMoves, List<Long> probedLengths)
      implements Serializable {}

  /** Checks and counts. It has a fork to itself, so that it leaves no trace in the timed code. */
  record Inspect(List<Question> questions, long seed) implements Job {
    @Override
    public List<Side> sides() {
      return questions.stream().map(Question::side).toList();
    }
  }

  /**
   * How long each bout is timed in a fork.
   *
   * @param fewestRounds made even if rotations are so slow that they overrun the time
   */
  record Effort(long nanosPerSide, int fewestRounds) implements Serializable {}

  /**
   * Times bouts.
   *
   * @param primers untimed bouts that show the JIT the other types and sizes
   * @param fork counts from 0, and decides what varies between forks
   */
  record Time(List<Bout> bouts, List<Bout> primers, Effort effort, long seed, int fork)
      implements Job {
    @Override
    public List<Side> sides() {
      return Stream.concat(bouts.stream(), primers.stream())
          .flatMap(bout -> bout.sides().stream())
          .distinct()
          .toList();
    }
  }
}
