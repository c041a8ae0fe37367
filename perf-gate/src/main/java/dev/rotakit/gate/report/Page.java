package dev.rotakit.gate.report;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Reference;
import dev.rotakit.gate.results.Results;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** {@code report.html}: one file with its script and style inside, so that it opens offline. */
public final class Page {
  /** Drawing a plugin takes milliseconds. One that hangs must not hold up the verdict. */
  private static final long PLUGIN_SECONDS = 10;

  private record Portrait(Chart curve, Map<String, Object> trace) {}

  private Page() {}

  /** Plugins are looked up in the loader; those that it lacks have only their times drawn. */
  public static String html(
      Results results, Judgement judgement, String command, ClassLoader plugins) {
    Map<Cell, Double> nanos = results.nanosByCell();
    List<String> undrawn = new ArrayList<>();
    List<Portrait> portraits = new ArrayList<>();
    // A plugin that took its fork down would do the same to this process.
    List<String> unsafe =
        results.failures().keySet().stream().map(Cell::algorithm).map(Cell::baseName).toList();
    nanos.keySet().stream()
        .map(Cell::algorithm)
        .filter(name -> !unsafe.contains(Cell.baseName(name)))
        .filter(name -> !name.contains("@") && Reference.find(name).isEmpty())
        .distinct()
        .forEach(name -> portrait(name, plugins, undrawn).ifPresent(portraits::add));

    Map<String, Object> model = new HashMap<>();
    boolean hasVerdict = !judgement.findings().isEmpty();
    if (hasVerdict) {
      model.put("verdict", VerdictSection.model(judgement));
    }
    model.put("warnings", judgement.warnings());
    model.put("undrawn", undrawn);
    // A sweep with a crashed cell has findings too, but its times are still the answer.
    boolean isJudged = judgement.findings().stream().anyMatch(f -> !Double.isNaN(f.limit()));
    model.put("isJudged", isJudged);
    putSection(model, "times", isJudged ? List.of() : Grid.ofTimes(results.byCell()));
    boolean hasBlockCycle =
        nanos.keySet().stream().anyMatch(c -> Cell.baseName(c.algorithm()).equals("block-cycle"));
    Stream<Chart> costs =
        Stream.concat(
            portraits.stream().map(Portrait::curve),
            hasBlockCycle ? Stream.of(CostCharts.overBufferShares()) : Stream.empty());
    putSection(model, "perType", models(SpeedCharts.perType(nanos).stream()));
    putSection(model, "perAlgorithm", models(SpeedCharts.perAlgorithm(nanos).stream()));
    putSection(model, "costs", models(costs));
    putSection(model, "traces", portraits.stream().map(Portrait::trace).toList());
    model.put(
        "hasCharts", Stream.of("perType", "perAlgorithm", "costs").anyMatch(model::containsKey));
    model.put("scores", Map.of("table", Tables.scores(results)));
    model.put("runs", results.runs());
    model.put("command", command);
    model.put("style", Templates.resource("page.css"));
    model.put("script", Templates.resource("page.js"));
    model.put(
        "echarts",
        Templates.resource(
            "/META-INF/resources/webjars/echarts/"
                + Versions.of("echarts")
                + "/dist/echarts.min.js"));
    return Templates.fill("page.mustache", model);
  }

  /** A section with nothing to show is left out. */
  private static void putSection(Map<String, Object> model, String key, List<?> items) {
    if (!items.isEmpty()) {
      model.put(key, Map.of("items", items));
    }
  }

  private static List<Map<String, Object>> models(Stream<Chart> charts) {
    return charts.map(Chart::model).toList();
  }

  private static Optional<Portrait> portrait(
      String name, ClassLoader plugins, List<String> undrawn) {
    try {
      return Optional.of(
          CompletableFuture.supplyAsync(
                  () -> {
                    RotationAlgorithm algorithm = RotationAlgorithms.named(name, plugins);
                    return new Portrait(
                        CostCharts.overSplits(name, algorithm), Trace.of(name, algorithm));
                  },
                  Page::startDaemon)
              .get(PLUGIN_SECONDS, TimeUnit.SECONDS));
    } catch (ExecutionException | TimeoutException | InterruptedException e) {
      undrawn.add(
          "The moves of "
              + name
              + " are not drawn: "
              + (e.getCause() == null ? "it did not finish" : e.getCause().getMessage()));
      return Optional.empty();
    }
  }

  private static void startDaemon(Runnable task) {
    Thread thread = new Thread(task, "portrait");
    thread.setDaemon(true);
    thread.start();
  }
}
