package dev.rotakit.gate.rotations.timing;

import com.google.common.collect.Lists;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.results.TimingSum;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Side;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** Sorts the iterations of one fork back into their cells and sides. */
public final class TurnTimes {
  /** JMH's time for an iteration, and what the profiler said of it. */
  private record Timed(long nanos, Report.Timed report) {}

  private final List<Interleaving> interleavings;
  private final Map<Integer, List<Timed>> turns = new TreeMap<>();

  public TurnTimes(List<Interleaving> interleavings) {
    this.interleavings = interleavings;
  }

  /** In the order in which they ran. */
  public void add(long nanos, Report.Timed report) {
    turns
        .computeIfAbsent(report.interleaving(), unused -> new ArrayList<>())
        .add(new Timed(Math.max(1, nanos), report));
  }

  /** For a fork that has run to its end. */
  public Map<Interleaving, Map<Side, Timing>> timings() {
    Map<Interleaving, Map<Side, Timing>> timings = new LinkedHashMap<>();
    turns.forEach(
        (index, its) -> {
          List<Side> sides = interleavings.get(index).sides();
          List<List<Timed>> rounds = Lists.partition(its, 2 * sides.size());
          Map<Side, Timing> bySide = new LinkedHashMap<>();
          for (int side = 0; side < sides.size(); side++) {
            bySide.put(sides.get(side), timing(rounds, side));
          }
          timings.put(interleavings.get(index), bySide);
        });
    return timings;
  }

  /**
   * A late compilation holds up one side, in fork after fork, and would pass for a stall. So such
   * rounds are left out, unless they are the rule: code that keeps the JIT busy does stall.
   */
  private static Timing timing(List<List<Timed>> rounds, int side) {
    boolean keepsAll = 2 * rounds.stream().filter(TurnTimes::wasCompiling).count() > rounds.size();
    TimingSum sum = new TimingSum();
    long hiddenStallNanos = 0;
    int block = 0;
    for (List<Timed> round : rounds) {
      if (round.get(0).report.block() != block) {
        block = round.get(0).report.block();
        sum.endIteration();
      }
      List<Timed> two = round.stream().filter(turn -> turn.report.side() == side).toList();
      long nanos = two.get(0).nanos + two.get(1).nanos;
      long steady = 2 * Math.min(two.get(0).nanos, two.get(1).nanos);
      // A wait for a processor is a busy machine's doing, and so no stall of this side.
      long stall = Math.max(0, nanos - steady - sum(two, TurnUsage::waitingNanos));
      if (keepsAll || !wasCompiling(round)) {
        sum.addRound(
            (double) sum(two, TurnUsage::rotations),
            (double) nanos,
            (double) steady,
            (double) stall,
            (double) sum(two, TurnUsage::bytes));
      } else {
        hiddenStallNanos =
            Math.max(hiddenStallNanos, stall - sum(round, TurnUsage::compilingNanos));
      }
    }
    sum.endIteration();
    return sum.timing(hiddenStallNanos);
  }

  /** For over a tenth of the time that the round would have taken undisturbed. */
  private static boolean wasCompiling(List<Timed> round) {
    long steady = 0;
    for (int turn = 0; turn < round.size() / 2; turn++) {
      steady += 2 * Math.min(round.get(turn).nanos, round.get(round.size() - 1 - turn).nanos);
    }
    return 10 * sum(round, TurnUsage::compilingNanos) > steady;
  }

  private static long sum(List<Timed> turns, ToLongFunction<TurnUsage> part) {
    return turns.stream().map(turn -> turn.report.usage()).mapToLong(part).sum();
  }
}
