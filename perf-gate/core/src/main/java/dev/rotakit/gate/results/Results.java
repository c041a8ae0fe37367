package dev.rotakit.gate.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.InputFile;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.JvmOption;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.io.Secrets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rows of JMH result files, parsed and as they were written, and the runs that made them. */
public record Results(List<JmhRow> rows, List<JsonNode> raw, List<RunInfo> runs) {
  static final String OUR_KEY = "rotakit";
  static final String FAILURE_KEY = "failure";

  public static Results read(Path file) {
    return read(InputFile.read(file));
  }

  public static Results read(InputFile file) {
    return read(JsonFile.read(file));
  }

  public static Results read(Json root) {
    if (!root.node().isArray()) {
      throw root.error("expected JMH's list of benchmarks");
    }
    List<Json> rows = flattened(root).toList();
    return new Results(
        rows.stream().map(Results::row).toList(),
        rows.stream().map(Json::node).toList(),
        rows.stream()
            .flatMap(row -> row.optional(OUR_KEY).stream())
            .map(RunInfo::read)
            .distinct()
            .toList());
  }

  /** Files that were joined by {@code jq -s} are a list of lists. */
  private static Stream<Json> flattened(Json list) {
    return list.node().isArray()
        ? list.elements().stream().flatMap(Results::flattened)
        : Stream.of(list);
  }

  public static Results concat(List<Results> parts) {
    return new Results(
        parts.stream().flatMap(part -> part.rows.stream()).toList(),
        parts.stream().flatMap(part -> part.raw.stream()).toList(),
        parts.stream().flatMap(part -> part.runs.stream()).toList());
  }

  /** Joins files, and refuses shards that are missing, repeated or of different plans. */
  public static Results merge(List<Results> parts) {
    Results all = concat(parts);
    List<RunInfo> shards = all.runs.stream().filter(run -> run.shard().count() > 1).toList();
    if (shards.stream().map(run -> run.plan() + "/" + run.shard().count()).distinct().count() > 1) {
      throw new BadInput(
          "these shards come from different plans: their cells, limits, JVM options, seed or number of shards differ, or they chose different benchmarks to time");
    }
    int count = shards.isEmpty() ? 0 : shards.get(0).shard().count();
    for (int index = 1; index <= count; index++) {
      Shard shard = new Shard(index, count);
      long given = shards.stream().filter(run -> run.shard().equals(shard)).count();
      if (given != 1) {
        throw new BadInput(
            "shard " + shard + (given == 0 ? " is missing" : " is given " + given + " times"));
      }
    }
    return all;
  }

  /** The same rows, as the work of these runs, some of which may have left none. */
  public Results of(List<RunInfo> allRuns) {
    return new Results(rows, raw, allRuns);
  }

  /** Those of its rows' JVMs, and of its runs. */
  public Stream<String> options() {
    return Stream.concat(
        rows.stream().flatMap(row -> row.setup().options()),
        runs.stream().flatMap(run -> run.jvmArgs().stream()));
  }

  /** As a report may have them. */
  public Results without(Secrets secrets) {
    return new Results(
        rows.stream().map(JmhRow::withValuesHidden).toList(),
        raw.stream().map(row -> without(row, secrets)).toList(),
        runs.stream().map(run -> run.without(secrets)).toList());
  }

  static JsonNode without(JsonNode row, Secrets secrets) {
    JsonNode copy = row.deepCopy();
    for (JsonNode holder : List.of(copy, copy.path(OUR_KEY))) {
      edit(holder, "jvmArgs", JvmOption::hidden);
    }
    edit(copy.path(OUR_KEY), "command", secrets::hiddenIn);
    edit(copy.path(OUR_KEY).path(FAILURE_KEY), "reason", secrets::hiddenIn);
    return copy;
  }

  /** The member is a text or a list of texts, if it is there. */
  private static void edit(JsonNode holder, String key, UnaryOperator<String> edit) {
    if (holder.get(key) instanceof ArrayNode texts) {
      for (int i = 0; i < texts.size(); i++) {
        texts.set(i, edit.apply(texts.get(i).asText()));
      }
    } else if (holder instanceof ObjectNode object && holder.path(key).isTextual()) {
      object.put(key, edit.apply(holder.path(key).asText()));
    }
  }

  /** For {@code results.json}. Rows of others are marked, so that the file is known as ours. */
  public String format() {
    return JsonFile.format(
        raw.stream()
            .map(
                row -> row.has(OUR_KEY) ? row : row.<ObjectNode>deepCopy().put("copiedBy", OUR_KEY))
            .toList());
  }

  private static JmhRow row(Json row) {
    SortedMap<String, String> params = new TreeMap<>();
    row.optional("params")
        .ifPresent(
            given -> given.members().forEach((name, value) -> params.put(name, value.text())));
    JmhRow.Key key =
        new JmhRow.Key(
            row.required("benchmark").text(),
            row.required("mode").as(Names::fold),
            row.optional("threads").map(Json::number).orElse(1.0).intValue(),
            params);
    Json metric = row.required("primaryMetric");
    Json unit = metric.required("scoreUnit");
    Metric primary = Metric.read(metric);
    if (!primary.suits(key.mode())) {
      throw unit.error(Metric.unsuited(unit.text(), key.mode()));
    }
    return new JmhRow(
        key,
        primary,
        secondaryMetrics(row, key),
        Setup.read(row),
        row.optional(OUR_KEY)
            .flatMap(ours -> ours.optional(FAILURE_KEY))
            .map(
                f ->
                    new Failure(
                        f.required("wrongResult").node().asBoolean(), f.required("reason").text())),
        "");
  }

  /** Profilers write what they like here. One that cannot be read is named as not judged. */
  private static Map<String, Metric> secondaryMetrics(Json row, JmhRow.Key key) {
    Map<String, Metric> metrics = new TreeMap<>();
    row.optional("secondaryMetrics")
        .filter(all -> all.node().isObject())
        .map(Json::members)
        .orElse(Map.of())
        .forEach((name, metric) -> metrics.put(secondaryName(name, key), lenient(metric)));
    return metrics;
  }

  /**
   * Until 1.37, JMH put a dot before a profiler's figure, and between a method and its percentile.
   */
  public static String secondaryName(String written, JmhRow.Key key) {
    String method = key.benchmark().substring(key.benchmark().lastIndexOf('.') + 1);
    return written
        .replaceFirst("^(" + Pattern.quote(method) + ")?\u00b7", "")
        .replace('\u00b7', ':');
  }

  private static Metric lenient(Json metric) {
    try {
      return Metric.read(metric);
    } catch (BadInput e) {
      return Metric.UNKNOWN;
    }
  }
}
