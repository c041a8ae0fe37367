package dev.rotakit.gate.report;

import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.results.Results;
import java.util.HashMap;
import java.util.Map;

/** {@code report.html}: one file with its script and style inside, so that it opens offline. */
public final class Page {
  /**
   * What a way of measuring adds to the page, as HTML in which it has escaped its users' text.
   *
   * @param overview a picture of the whole run, inside the verdict, or empty for the usual plot
   * @param details whatever follows the verdict
   */
  public record Sections(String overview, String details) {
    public static final Sections NONE = new Sections("", "");
  }

  private Page() {}

  public static String html(
      Results results, Judgement judgement, String command, Sections sections) {
    Map<String, Object> model = new HashMap<>();
    if (!judgement.findings().isEmpty()) {
      model.put("verdict", VerdictSection.model(judgement, sections.overview));
    }
    model.put("warnings", judgement.warnings());
    if (!judgement.explanations().isEmpty()) {
      model.put(
          "profiles",
          Map.of(
              "items",
              judgement.explanations().stream()
                  .map(e -> new ExplanationSection(e).model())
                  .toList(),
              "zoom",
              Templates.resource("flames.js")));
    }
    model.put("details", sections.details);
    model.put("scores", Map.of("table", Table.ofScores(results)));
    model.put("runs", results.runs());
    if (results.runs().stream().noneMatch(run -> run.command().equals(command))) {
      model.put("writer", command);
    }
    model.put("style", Templates.resource("page.css"));
    return Templates.fill("report/page.mustache", model);
  }
}
