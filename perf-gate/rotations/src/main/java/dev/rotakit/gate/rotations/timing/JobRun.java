package dev.rotakit.gate.rotations.timing;

import dev.rotakit.gate.rotations.plan.Side;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;

/**
 * A job under way, one iteration at a time. JMH fixes the numbers of iterations before the fork
 * starts, when the speed of the cells is not known. So they are upper bounds, and the iterations
 * that a slow cell leaves over are empty.
 */
final class JobRun implements Turns {
  /** The tasks of a job. Each is asked for once the one before it has ended. */
  interface Tasks {
    Iterator<Task> warmUp();

    Iterator<Task> measurement();
  }

  private final int warmUpIterations;
  private final Map<Side, Integer> sides = new HashMap<>();
  private final Tasks tasks;
  private final Counters counters;
  private Iterator<Task> phase;
  private int iterationsDone;

  /** Each phase opens with an empty one, in which the fork may wait for another. */
  private Task task = Task.EMPTY;

  private CellTurn turn = CellTurn.EMPTY;
  private long waitingNanos;
  private long compilingNanos;
  private long bytes;

  /** What JMH itself allocates between the two fixtures, as empty turns show it. */
  private long jmhsBytes = Long.MAX_VALUE;

  JobRun(Job job, Tasks tasks, Counters counters) {
    this.warmUpIterations = job.warmUpIterations();
    job.sides().forEach(side -> sides.putIfAbsent(side, sides.size()));
    this.tasks = tasks;
    this.counters = counters;
    this.phase = tasks.warmUp();
  }

  @Override
  public CellTurn startTurn() {
    turn = task.prepare().get();
    compilingNanos = counters.compilationNanos();
    waitingNanos = counters.waitingNanos();
    bytes = counters.allocatedBytes();
    return turn;
  }

  @Override
  public void endTurn() {
    bytes = counters.allocatedBytes() - bytes;
    waitingNanos = counters.waitingNanos() - waitingNanos;
    compilingNanos = counters.compilationNanos() - compilingNanos;
  }

  /** Takes JMH's time for the turn, and chooses the next task. */
  Optional<Report> endIteration(long nanos) {
    if (turn.rotations() == 0) {
      jmhsBytes = Math.min(jmhsBytes, bytes);
    }
    TurnUsage usage =
        new TurnUsage(
            turn.rotations(), Math.max(0, bytes - jmhsBytes), waitingNanos, compilingNanos);
    Optional<Report> report = task.ending().after(Math.max(1, nanos), usage);
    boolean isWarm = ++iterationsDone == warmUpIterations;
    if (isWarm) {
      phase = tasks.measurement();
    }
    task = !isWarm && phase.hasNext() ? phase.next() : Task.EMPTY;
    return report;
  }

  /** Whose the coming iteration is, as an index into {@link Job#sides}. Negative for nobody's. */
  int nextSide() {
    return task.side().map(sides::get).orElse(-1);
  }
}
