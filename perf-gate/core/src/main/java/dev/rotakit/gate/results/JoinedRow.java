package dev.rotakit.gate.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * One row for several runs of JMH with one fork each. Sample mode's histograms would fill hundreds
 * of megabytes, so each is reduced to its mean.
 */
public final class JoinedRow implements ResultRow {
  private final String benchmark;
  private final ObjectNode template = JsonNodeFactory.instance.objectNode();
  private final List<JmhRow> forks = new ArrayList<>();
  private final Map<String, String> units = new TreeMap<>();

  public JoinedRow(String benchmark) {
    this.benchmark = benchmark;
  }

  /** Takes the result file of one fork. */
  public void add(Results fork) {
    JsonNode raw = fork.raw().get(0);
    if (forks.isEmpty()) {
      raw.properties().forEach(member -> template.set(member.getKey(), member.getValue()));
      raw.path("secondaryMetrics")
          .properties()
          .forEach(
              metric ->
                  units.put(
                      Results.secondaryName(metric.getKey(), fork.rows().get(0).key()),
                      metric.getValue().path("scoreUnit").asText()));
    }
    forks.add(fork.rows().get(0));
  }

  public boolean isEmpty() {
    return forks.isEmpty();
  }

  @Override
  public ObjectNode json() {
    ObjectNode row = template.deepCopy().put("benchmark", benchmark).put("forks", forks.size());
    row.set(
        "primaryMetric", joined(JmhRow::primary, template.at("/primaryMetric/scoreUnit").asText()));
    ObjectNode secondary = row.putObject("secondaryMetrics");
    units.forEach(
        (name, unit) ->
            secondary.set(
                name, joined(fork -> fork.secondary().getOrDefault(name, Metric.UNKNOWN), unit)));
    return row;
  }

  private ObjectNode joined(Function<JmhRow, Metric> metric, String unit) {
    return ResultsWriter.metric(
        forks.stream().map(metric).flatMap(each -> each.forksOrScore().stream()).toList(), unit);
  }

  @Override
  public Optional<Failure> failure() {
    return Optional.empty();
  }
}
