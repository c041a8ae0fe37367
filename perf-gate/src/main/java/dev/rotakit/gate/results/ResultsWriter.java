package dev.rotakit.gate.results;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.plan.Cell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.util.ListStatistics;
import org.openjdk.jmh.util.Utils;
import org.openjdk.jmh.util.Version;

/** Writes JMH's JSON. JMH cannot, since each fork is a run of its own and holds many cells. */
public final class ResultsWriter {
  private static final double JMH_CONFIDENCE = 0.999;
  private static final double[] JMH_PERCENTILES = {
    0, 50, 90, 95, 99, 99.9, 99.99, 99.999, 99.9999, 100
  };

  /** No classes have these names. They are what {@code compare} matches stored results by. */
  private static final String IN_A_GATE = "dev.rotakit.gate.fork.PairedBenchmark.pair";

  private static final String IN_A_SWEEP = "dev.rotakit.gate.fork.RotationBenchmark.rotate";

  /** JMH's word for an iteration that lasts until its work is done. */
  private static final String UNTIL_DONE = "single-shot";

  private ResultsWriter() {}

  /** A cell that failed has a row too, with an unknown score and the reason. */
  public static String format(Measurements measured, RunInfo run) {
    Map<Cell, List<Timing>> byCell =
        measured.timings().stream()
            .filter(timing -> !measured.failures().containsKey(timing.cell()))
            .collect(Collectors.groupingBy(Timing::cell, LinkedHashMap::new, Collectors.toList()));
    List<ObjectNode> rows = new ArrayList<>();
    byCell.forEach((cell, forks) -> rows.add(row(cell, forks, run)));
    measured
        .failures()
        .forEach(
            (cell, failure) -> {
              ObjectNode row = row(cell, List.of(), run);
              row.withObjectProperty(Results.OUR_KEY)
                  .set(Results.FAILURE_KEY, JsonFile.tree(failure));
              rows.add(row);
            });
    return JsonFile.format(rows);
  }

  private static ObjectNode row(Cell cell, List<Timing> forks, RunInfo run) {
    ObjectNode row =
        JsonNodeFactory.instance
            .objectNode()
            .put("jmhVersion", Version.getPlainVersion())
            .put("benchmark", run.judged() ? IN_A_GATE : IN_A_SWEEP)
            .put("mode", Mode.AverageTime.shortLabel())
            .put("threads", 1)
            .put("forks", forks.size())
            .put("jvm", Utils.getCurrentJvm());
    row.set("jvmArgs", JsonFile.tree(forks.isEmpty() ? run.jvmArgs() : forks.get(0).jvmArgs()));
    row.put("jdkVersion", System.getProperty("java.version"))
        .put("vmName", System.getProperty("java.vm.name"))
        .put("vmVersion", System.getProperty("java.vm.version"))
        .put("warmupIterations", 1)
        .put("warmupTime", UNTIL_DONE)
        .put("warmupBatchSize", 1)
        .put(
            "measurementIterations", forks.stream().mapToInt(f -> f.nanos().size()).min().orElse(0))
        .put("measurementTime", UNTIL_DONE)
        .put("measurementBatchSize", 1);
    row.putObject("params")
        .put("algorithm", cell.algorithm())
        .put("type", cell.type().toString())
        .put("bytes", Long.toString(cell.bytes()))
        .put("split", cell.split().toString());
    row.set("primaryMetric", metric(forks.stream().map(Timing::nanos).toList()));
    row.putObject("secondaryMetrics");
    row.set(Results.OUR_KEY, run.toJson());
    return row;
  }

  private static ObjectNode metric(List<List<Double>> forks) {
    ListStatistics all =
        new ListStatistics(
            forks.stream().flatMap(List::stream).mapToDouble(Double::doubleValue).toArray());
    ObjectNode metric =
        JsonNodeFactory.instance
            .objectNode()
            .put("score", all.getMean())
            .put("scoreError", all.getMeanErrorAt(JMH_CONFIDENCE));
    metric.set("scoreConfidence", JsonFile.tree(all.getConfidenceIntervalAt(JMH_CONFIDENCE)));
    ObjectNode percentiles = metric.putObject("scorePercentiles");
    for (double rank : JMH_PERCENTILES) {
      percentiles.put(Double.toString(rank), all.getPercentile(rank));
    }
    metric.put("scoreUnit", "ns/op").set("rawData", JsonFile.tree(forks));
    return metric;
  }
}
