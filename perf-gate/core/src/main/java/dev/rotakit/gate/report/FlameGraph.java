package dev.rotakit.gate.report;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Explanation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/**
 * Lays out a differential flame graph. A box is as wide as both sides' costs together, so that a
 * method that only one side has still shows, and callees always fit inside their caller.
 */
final class FlameGraph {
  private FlameGraph() {}

  static Map<String, Object> model(Explanation explanation, DoubleFunction<String> amount) {
    List<Explanation.Call> calls = explanation.calls();
    double whole = calls.stream().mapToDouble(call -> width(call.share())).max().orElse(1);
    double largestChange =
        calls.stream().mapToDouble(call -> Math.abs(call.share().rise())).max().orElse(1);
    int rows = calls.stream().mapToInt(Explanation.Call::depth).max().orElse(0) + 1;
    double[] next = new double[rows + 1];
    List<Map<String, Object>> boxes = new ArrayList<>();
    for (Explanation.Call call : calls) {
      Explanation.Share share = call.share();
      String mark = inBrackets(explanation.markOf(share));
      double left = next[call.depth()];
      double width = width(share) / whole;
      next[call.depth()] = left + width;
      next[call.depth() + 1] = left;
      boxes.add(
          Map.of(
              "depth", call.depth(),
              "left", Numbers.fixed(left, 5),
              "width", Numbers.fixed(width, 5),
              "change", share.rise() > 0 ? "rose" : "fell",
              "strength",
                  largestChange == 0 ? 0 : Math.round(60 * Math.abs(share.rise()) / largestChange),
              "label", Text.withoutPackages(share.method()) + mark,
              "detail",
                  "%s: %s to %s"
                      .formatted(
                          share.method() + mark,
                          amount.apply(share.before()),
                          amount.apply(share.after()))));
    }
    return Map.of("rows", rows, "boxes", boxes);
  }

  static String inBrackets(String mark) {
    return mark.isEmpty() ? "" : " (" + mark + ")";
  }

  private static double width(Explanation.Share share) {
    return share.before() + share.after();
  }
}
