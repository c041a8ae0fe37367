package dev.rotakit.gate.report;

import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Explanation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** One profile, as each output shows it. */
record ExplanationSection(Explanation explanation) {
  private static final int IN_A_TERMINAL = 3;
  private static final String NO_RISE = "No method stands out.";

  private String title() {
    return "Where the "
        + (explanation.isAllocation() ? "allocation" : "time")
        + " went in "
        + explanation.name();
  }

  private Table table(int rows, UnaryOperator<String> name) {
    return Table.of(
        List.of("rise", "baseline", "candidate", explanation.isAllocation() ? "site" : "method"),
        explanation.rises().stream().limit(rows).toList(),
        share ->
            List.of(
                "+" + amount(share.rise()),
                amount(share.before()),
                amount(share.after()),
                name.apply(share.method()) + FlameGraph.inBrackets(explanation.markOf(share))));
  }

  private Table table() {
    return table(explanation.rises().size(), name -> name);
  }

  /** A sample's error leaves three digits at most. */
  private String amount(double value) {
    return explanation
        .unit()
        .format(
            Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(3)).doubleValue()
                : value);
  }

  String text() {
    String end = System.lineSeparator();
    return end
        + Text.oneLine(title())
        + ":"
        + end
        + (explanation.rises().isEmpty()
            ? NO_RISE + end
            : table(IN_A_TERMINAL, Text::withoutPackages).text());
  }

  String markdown() {
    return "### "
        + Text.markdown(title())
        + "\n\n"
        + (explanation.rises().isEmpty() ? NO_RISE : table().markdown().strip());
  }

  Map<String, Object> model() {
    return Map.of(
        "title",
        title(),
        "hasRises",
        !explanation.rises().isEmpty(),
        "noRise",
        NO_RISE,
        "table",
        table(),
        "graph",
        FlameGraph.model(explanation, this::amount));
  }
}
