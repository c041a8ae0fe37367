package dev.rotakit.gate.results;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.plan.Cell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.util.ListStatistics;

/** Writes JMH's JSON. JMH cannot, since each fork is a run of its own and may hold two cells. */
public final class ResultsWriter {
  private static final double JMH_CONFIDENCE = 0.999;
  private static final double[] JMH_PERCENTILES = {
    0, 50, 90, 95, 99, 99.9, 99.99, 99.999, 99.9999, 100
  };

  private ResultsWriter() {}

  public static String format(List<Timing> timings, RunInfo run) {
    Map<Cell, List<Timing>> byCell =
        timings.stream()
            .collect(Collectors.groupingBy(Timing::cell, LinkedHashMap::new, Collectors.toList()));
    return JsonFile.format(byCell.values().stream().map(forks -> row(forks, run)).toList());
  }

  private static ObjectNode row(List<Timing> forks, RunInfo run) {
    Cell cell = forks.get(0).cell();
    BenchmarkParams params = forks.get(0).params();
    ObjectNode row =
        JsonNodeFactory.instance
            .objectNode()
            .put("jmhVersion", params.getJmhVersion())
            .put("benchmark", params.getBenchmark())
            .put("mode", params.getMode().shortLabel())
            .put("threads", params.getThreads())
            .put("forks", forks.size())
            .put("jvm", params.getJvm());
    row.set("jvmArgs", JsonFile.tree(params.getJvmArgs()));
    row.put("jdkVersion", params.getJdkVersion())
        .put("vmName", params.getVmName())
        .put("vmVersion", params.getVmVersion())
        .put("warmupIterations", params.getWarmup().getCount())
        .put("warmupTime", params.getWarmup().getTime().toString())
        .put("warmupBatchSize", params.getWarmup().getBatchSize())
        .put("measurementIterations", params.getMeasurement().getCount())
        .put("measurementTime", params.getMeasurement().getTime().toString())
        .put("measurementBatchSize", params.getMeasurement().getBatchSize());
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
