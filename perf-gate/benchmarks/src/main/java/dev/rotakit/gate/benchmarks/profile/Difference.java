package dev.rotakit.gate.benchmarks.profile;

import com.google.common.collect.Sets;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Scores;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Sets the stacks of two sides against each other. */
final class Difference {
  private static final int MOST_RISES = 5;

  /** Standard errors. A smaller rise may be the luck of the samples, in code that is the same. */
  private static final double LEAST_ERRORS = 2.5;

  /** Of an operation. Anything less is not worth a row. */
  private static final double LEAST_RISE = 0.01;

  /** Of an operation. Anything less is too thin to see in the graph. */
  private static final double LEAST_CALL = 0.004;

  private static final int DEEPEST = 60;

  private Difference() {}

  static Explanation of(String name, Both<Stacks> stacks, Scores totals) {
    Map<List<String>, Double> before = stacks.baseline().sharesOf(totals.before());
    Map<List<String>, Double> after = stacks.candidate().sharesOf(totals.after());
    List<Weighted> all =
        Sets.union(before.keySet(), after.keySet()).stream()
            .map(
                frames ->
                    new Weighted(
                        frames, before.getOrDefault(frames, 0.0), after.getOrDefault(frames, 0.0)))
            .toList();
    double whole = Math.max(totals.before(), totals.after());
    List<Explanation.Share> rises =
        grouped(all, stack -> Stacks.culprit(stack.frames)).entrySet().stream()
            .map(method -> share(method.getKey(), method.getValue()))
            .filter(share -> share.rise() > LEAST_RISE * whole)
            .filter(share -> share.rise() > LEAST_ERRORS * error(share, stacks, totals))
            .sorted(Comparator.comparingDouble(share -> -share.rise()))
            .limit(MOST_RISES)
            .toList();
    List<Explanation.Call> calls = new ArrayList<>();
    addCalls("one operation", all, 0, LEAST_CALL * whole, calls);
    return new Explanation(name, totals.unit(), rises, calls);
  }

  private static double error(Explanation.Share share, Both<Stacks> stacks, Scores totals) {
    return Math.sqrt(
        stacks.baseline().varianceOf(share.before(), totals.before())
            + stacks.candidate().varianceOf(share.after(), totals.after()));
  }

  private record Weighted(List<String> frames, double before, double after) {}

  private static void addCalls(
      String method, List<Weighted> stacks, int depth, double least, List<Explanation.Call> calls) {
    Explanation.Share share = share(method, stacks);
    if (Math.max(share.before(), share.after()) >= least && depth <= DEEPEST) {
      calls.add(new Explanation.Call(depth, share));
      grouped(
              stacks.stream().filter(stack -> stack.frames.size() > depth).toList(),
              stack -> stack.frames.get(depth))
          .forEach((callee, its) -> addCalls(callee, its, depth + 1, least, calls));
    }
  }

  private static Map<String, List<Weighted>> grouped(
      List<Weighted> stacks, Function<Weighted, String> method) {
    return stacks.stream()
        .collect(Collectors.groupingBy(method, TreeMap::new, Collectors.toList()));
  }

  private static Explanation.Share share(String method, List<Weighted> stacks) {
    return new Explanation.Share(
        method,
        stacks.stream().mapToDouble(Weighted::before).sum(),
        stacks.stream().mapToDouble(Weighted::after).sum());
  }
}
