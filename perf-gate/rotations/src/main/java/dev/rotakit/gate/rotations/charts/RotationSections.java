package dev.rotakit.gate.rotations.charts;

import com.google.common.collect.Maps;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.report.Templates;
import dev.rotakit.gate.report.Versions;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.Reference;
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

/** The parts of {@code report.html} that are about rotations. */
public final class RotationSections {
  /** Drawing a plugin takes milliseconds. One that hangs must not hold up the verdict. */
  private static final long PLUGIN_SECONDS = 10;

  /** Fewer cells than this read better as lines with their intervals. */
  private static final int FEWEST_IN_GRIDS = 25;

  private record Drawing(Chart curve, Map<String, Object> trace) {}

  private RotationSections() {}

  /** Plugins are looked up in the loader; those that it lacks have only their times drawn. */
  public static Page.Sections of(Results results, Judgement judgement, ClassLoader plugins) {
    return new Page.Sections(overview(judgement.findings()), details(results, judgement, plugins));
  }

  private static String overview(List<Finding> findings) {
    long cells =
        findings.stream().filter(f -> f.isTimeAgainstBaseline() && Cell.of(f).isPresent()).count();
    return cells < FEWEST_IN_GRIDS
        ? ""
        : Templates.fill(
            "rotations/charts/overview.mustache", Map.of("grids", Grid.ofFindings(findings)));
  }

  private static String details(Results results, Judgement judgement, ClassLoader plugins) {
    CellTimes times = CellTimes.of(results);
    Map<Cell, Double> nanos = Maps.transformValues(times.rows(), JmhRow::nanos);
    List<String> undrawn = new ArrayList<>();
    List<Drawing> drawings = new ArrayList<>();
    // A plugin that took its fork down would do the same to this process.
    List<String> unsafe =
        results.rows().stream()
            .filter(row -> row.failure().isPresent())
            .flatMap(row -> Cell.of(row.key()).stream())
            .map(cell -> Cell.baseName(cell.algorithm()))
            .toList();
    nanos.keySet().stream()
        .map(Cell::algorithm)
        .filter(name -> !unsafe.contains(Cell.baseName(name)))
        .filter(name -> !name.contains("@") && Reference.find(name).isEmpty())
        .distinct()
        .forEach(name -> drawing(name, plugins, undrawn).ifPresent(drawings::add));

    Map<String, Object> model = new HashMap<>();

    model.put("undrawn", undrawn);
    // A sweep with a crashed cell has findings too, but its times are still the answer.
    boolean isJudged = judgement.findings().stream().anyMatch(f -> !Double.isNaN(f.limit()));
    model.put("isJudged", isJudged);
    putSection(model, "times", isJudged ? List.of() : Grid.ofTimes(times));
    boolean hasBlockCycle =
        nanos.keySet().stream().anyMatch(c -> Cell.baseName(c.algorithm()).equals("block-cycle"));
    Stream<Chart> costs =
        Stream.concat(
            drawings.stream().map(Drawing::curve),
            hasBlockCycle ? Stream.of(CostCharts.overBufferShares()) : Stream.empty());
    putSection(model, "perType", models(SpeedCharts.perType(nanos).stream()));
    putSection(model, "perAlgorithm", models(SpeedCharts.perAlgorithm(nanos).stream()));
    putSection(model, "costs", models(costs));
    putSection(model, "traces", drawings.stream().map(Drawing::trace).toList());
    model.put(
        "hasCharts", Stream.of("perType", "perAlgorithm", "costs").anyMatch(model::containsKey));

    model.put("script", Templates.resource("/dev/rotakit/gate/rotations/charts/charts.js"));
    model.put(
        "echarts",
        Templates.resource(
            "/META-INF/resources/webjars/echarts/"
                + Versions.of("echarts")
                + "/dist/echarts.min.js"));
    return Templates.fill("rotations/charts/details.mustache", model);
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

  private static Optional<Drawing> drawing(String name, ClassLoader plugins, List<String> undrawn) {
    try {
      return Optional.of(
          CompletableFuture.supplyAsync(
                  () -> {
                    RotationAlgorithm algorithm = RotationAlgorithms.named(name, plugins);
                    return new Drawing(
                        CostCharts.overSplits(name, algorithm), Storyboard.of(name, algorithm));
                  },
                  RotationSections::startDaemon)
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
    Thread thread = new Thread(task, "drawing");
    thread.setDaemon(true);
    thread.start();
  }
}
