package dev.rotakit.gate.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.ChangedMethod;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.RunInfo;
import dev.rotakit.gate.statistics.Estimate;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code verdict.json}, which {@code report} reads back to merge shards. */
public record VerdictFile(Judgement judgement, List<RunInfo> runs) {
  private static final int VERSION = 1;
  private static final String CHANGED_METHODS = "changedMethods";

  public static String format(Judgement judgement, List<RunInfo> runs) {
    ObjectNode root =
        JsonNodeFactory.instance
            .objectNode()
            .put("version", VERSION)
            .put("outcome", judgement.outcome().toString())
            .put("exitCode", judgement.outcome().exitCode)
            .put("inconclusiveMeans", judgement.inconclusiveMeans().toString());
    root.set("warnings", JsonFile.tree(judgement.warnings()));
    ArrayNode findings = root.putArray("findings");
    for (Finding finding : judgement.findings()) {
      Estimate estimate = finding.estimate();
      ObjectNode json =
          findings
              .addObject()
              .put("name", finding.name())
              .put("metric", finding.measure().toString())
              .put("verdict", finding.verdict().toString())
              .put("value", known(estimate.value()))
              .put("low", known(estimate.low()))
              .put("high", known(estimate.high()))
              .put("limit", known(finding.limit()))
              .put("note", finding.note());
      Scores scores = finding.scores();
      if (!scores.equals(Scores.NONE)) {
        json.put("before", known(scores.before()))
            .put("after", known(scores.after()))
            .put("unit", scores.unit().toString());
      }
      if (finding.isBeyondNoise()) {
        json.put("beyondNoise", true);
      }
      if (!finding.reproduce().isEmpty()) {
        json.set("reproduce", JsonFile.tree(finding.reproduce()));
      }
    }
    if (!judgement.leftOut().isEmpty()) {
      root.set("leftOut", JsonFile.tree(Lists.transform(judgement.leftOut(), Subject::name)));
    }
    if (!judgement.differences().isEmpty()) {
      root.set("differences", JsonFile.tree(judgement.differences()));
    }
    for (ChangedMethod method : judgement.changedMethods()) {
      root.withArrayProperty(CHANGED_METHODS)
          .addObject()
          .put("method", method.name())
          .put("place", method.place())
          .put("runBy", method.runBy().toString());
    }
    if (!judgement.explanations().isEmpty()) {
      root.set("profiles", ExplanationJson.format(judgement.explanations()));
    }
    root.putArray("runs").addAll(runs.stream().map(RunInfo::toJson).toList());
    return JsonFile.format(root);
  }

  /** Reads a verdict that covers these runs, and perhaps others that timed nothing. */
  static VerdictFile read(
      Path file, List<RunInfo> withResults, Function<String, Subject> subjects) {
    Json root = JsonFile.read(file);
    VerdictFile verdict = read(root, subjects);
    if (verdict.runs.isEmpty() || !verdict.runs.containsAll(withResults)) {
      throw root.error("this is the verdict of another run than the results beside it");
    }
    return verdict;
  }

  /** One of {@code compare} has no results beside it. */
  static VerdictFile readAlone(Path file, Function<String, Subject> subjects) {
    Json root = JsonFile.read(file);
    VerdictFile verdict = read(root, subjects);
    if (verdict.judgement.findings().isEmpty() && verdict.runs.isEmpty()) {
      throw root.error("this verdict is of no run, and has no findings");
    }
    return verdict;
  }

  private static VerdictFile read(Json root, Function<String, Subject> subjects) {
    root.requireVersion(VERSION);
    List<RunInfo> runs = root.required("runs").elements().stream().map(RunInfo::read).toList();
    return new VerdictFile(
        new Judgement(
            root.required("findings").elements().stream()
                .map(json -> finding(json, subjects))
                .toList(),
            root.required("warnings").elements().stream().map(Json::text).toList(),
            root.required("inconclusiveMeans")
                .as(text -> Names.parse(Judgement.Outcome.class, "outcome", text)),
            texts(root, "leftOut").stream().map(subjects).toList(),
            root.optional("profiles").map(ExplanationJson::read).orElse(List.of()),
            texts(root, "differences"),
            root.optional(CHANGED_METHODS).stream()
                .flatMap(list -> list.elements().stream())
                .map(VerdictFile::changedMethod)
                .toList()),
        runs);
  }

  private static Finding finding(Json json, Function<String, Subject> subjects) {
    return new Finding(
        json.required("name").as(subjects),
        json.required("metric").as(Measure::parse),
        json.required("verdict").as(text -> Names.parse(Verdict.class, "verdict", text)),
        new Estimate(number(json, "value"), number(json, "low"), number(json, "high")),
        number(json, "limit"),
        json.required("note").text(),
        new Scores(
            number(json, "before"),
            number(json, "after"),
            json.optional("unit").map(unit -> unit.as(Unit::parse)).orElse(Unit.COUNT)),
        json.optional("beyondNoise").map(flag -> flag.node().asBoolean()).orElse(false),
        texts(json, "reproduce"));
  }

  private static ChangedMethod changedMethod(Json json) {
    return new ChangedMethod(
        json.required("method").text(),
        json.required("place").text(),
        json.required("runBy").as(text -> Names.parse(ChangedMethod.RunBy.class, "runBy", text)));
  }

  private static List<String> texts(Json json, String key) {
    return json.optional(key).stream()
        .flatMap(list -> list.elements().stream())
        .map(Json::text)
        .toList();
  }

  private static double number(Json json, String key) {
    return json.optional(key).map(Json::number).orElse(Double.NaN);
  }

  private static @Nullable Double known(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
