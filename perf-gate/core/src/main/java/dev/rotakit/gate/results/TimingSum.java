package dev.rotakit.gate.results;

import java.util.ArrayList;
import java.util.List;

/**
 * Adds up the rounds of one side in a fork. Time and bytes are totals over total operations, since
 * nothing else counts what comes in lumps.
 */
public final class TimingSum {
  private record Totals(
      double operations, double nanos, double steady, double total, double bytes) {
    static final Totals NONE = new Totals(0, 0, 0, 0, 0);

    Totals plus(Totals other) {
      return new Totals(
          operations + other.operations,
          nanos + other.nanos,
          steady + other.steady,
          total + other.total,
          bytes + other.bytes);
    }

    Totals scaledTo(double wanted) {
      double factor = wanted / operations;
      return new Totals(wanted, nanos * factor, steady * factor, total * factor, bytes * factor);
    }
  }

  private final List<Totals> iterations = new ArrayList<>();
  private Totals iteration = Totals.NONE;
  private double longestStall;

  /**
   * Two stretches of the same work.
   *
   * @param steadyNanos its time, had both been as fast as the faster
   * @param stallNanos what it took beyond that, less what the system gave to other work
   */
  public void addRound(
      double operations, double nanos, double steadyNanos, double stallNanos, double bytes) {
    iteration =
        iteration.plus(new Totals(operations, nanos, steadyNanos, steadyNanos + stallNanos, bytes));
    longestStall = Math.max(longestStall, stallNanos);
  }

  public void endIteration() {
    if (iteration.operations > 0) {
      iterations.add(iteration);
    }
    iteration = Totals.NONE;
  }

  /** Makes the iterations count alike, as they do in JMH's average time. */
  public void weighIterationsAlike() {
    double each = iterations.stream().mapToDouble(Totals::operations).average().orElse(0);
    iterations.replaceAll(totals -> totals.scaledTo(each));
  }

  public Timing timing(long hiddenStallNanos) {
    Totals all = iterations.stream().reduce(Totals.NONE, Totals::plus);
    Totals whole = all.operations == 0 ? all : all.scaledTo(Math.ceil(all.operations));
    return new Timing(
        iterations.stream().map(totals -> totals.nanos / totals.operations).toList(),
        iterations.stream().map(totals -> totals.bytes / totals.operations).toList(),
        Math.round(whole.operations),
        Math.round(whole.steady),
        Math.round(whole.total),
        Math.round(longestStall),
        hiddenStallNanos);
  }
}
