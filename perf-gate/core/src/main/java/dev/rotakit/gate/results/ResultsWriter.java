package dev.rotakit.gate.results;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Secrets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.util.ListStatistics;
import org.openjdk.jmh.util.Utils;
import org.openjdk.jmh.util.Version;

/** Writes JMH's JSON. JMH cannot, since it sees only one fork, and may have many cells in it. */
public final class ResultsWriter {
  private static final double JMH_CONFIDENCE = 0.999;
  private static final double[] JMH_PERCENTILES = {
    0, 50, 90, 95, 99, 99.9, 99.99, 99.999, 99.9999, 100
  };

  /**
   * One cell, from its single shots in several forks. If it failed it has no forks, and its score
   * is unknown.
   *
   * @param forks nanoseconds per operation, in each block of iterations of each fork
   */
  public record Row(
      String benchmark,
      Map<String, String> params,
      List<String> jvmArgs,
      List<List<Double>> forks,
      Optional<Failure> failure)
      implements ResultRow {
    @Override
    public ObjectNode json() {
      return ResultsWriter.json(this);
    }
  }

  /** JMH's word for an iteration that lasts until its work is done. */
  private static final String UNTIL_DONE = "single-shot";

  private ResultsWriter() {}

  public static String format(List<? extends ResultRow> rows, RunInfo run, Secrets secrets) {
    return JsonFile.format(
        rows.stream().map(row -> Results.without(stamped(row, run), secrets)).toList());
  }

  private static ObjectNode stamped(ResultRow row, RunInfo run) {
    ObjectNode ours = (ObjectNode) JsonFile.tree(run);
    row.failure().ifPresent(failure -> ours.set(Results.FAILURE_KEY, JsonFile.tree(failure)));
    return row.json().set(Results.OUR_KEY, ours);
  }

  private static ObjectNode json(Row measured) {
    List<List<Double>> forks = measured.forks;
    ObjectNode row =
        JsonNodeFactory.instance
            .objectNode()
            .put("jmhVersion", Version.getPlainVersion())
            .put("benchmark", measured.benchmark)
            .put("mode", Mode.SingleShotTime.shortLabel())
            .put("threads", 1)
            .put("forks", forks.size())
            .put("jvm", Utils.getCurrentJvm());
    row.set("jvmArgs", JsonFile.tree(measured.jvmArgs));
    row.put("jdkVersion", System.getProperty("java.version"))
        .put("vmName", System.getProperty("java.vm.name"))
        .put("vmVersion", System.getProperty("java.vm.version"))
        .put("warmupIterations", 1)
        .put("warmupTime", UNTIL_DONE)
        .put("warmupBatchSize", 1)
        .put("measurementIterations", forks.stream().mapToInt(List::size).min().orElse(0))
        .put("measurementTime", UNTIL_DONE)
        .put("measurementBatchSize", 1);
    row.set("params", JsonFile.tree(measured.params));
    row.set("primaryMetric", metric(forks, "ns/op"));
    row.putObject("secondaryMetrics");
    return row;
  }

  static ObjectNode metric(List<List<Double>> forks, String unit) {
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
    metric.put("scoreUnit", unit).set("rawData", JsonFile.tree(forks));
    return metric;
  }
}
