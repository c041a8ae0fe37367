package dev.rotakit.gate.report;

import com.google.common.collect.Lists;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Omissible;
import dev.rotakit.gate.judge.ChangedMethod;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.results.RunInfo;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** {@code verdict.json}, which {@code report} reads back to merge shards. */
public record VerdictFile(Judgement judgement, List<RunInfo> runs) {
  private static final int VERSION = 1;

  /** The file's members, in their order. */
  private record Stored(
      int version,
      @Omissible Optional<Judgement.Outcome> outcome,
      @Omissible Optional<Integer> exitCode,
      Judgement.Outcome inconclusiveMeans,
      List<String> warnings,
      List<StoredFinding> findings,
      @Omissible List<String> leftOut,
      @Omissible List<String> differences,
      @Omissible List<ChangedMethod> changedMethods,
      @Omissible List<Explanation> profiles,
      List<RunInfo> runs) {}

  public static String format(Judgement judgement, List<RunInfo> runs) {
    return JsonFile.format(
        new Stored(
            VERSION,
            Optional.of(judgement.outcome()),
            Optional.of(judgement.outcome().exitCode),
            judgement.inconclusiveMeans(),
            judgement.warnings(),
            Lists.transform(judgement.findings(), StoredFinding::of),
            Lists.transform(judgement.leftOut(), Subject::name),
            judgement.differences(),
            judgement.changedMethods(),
            judgement.explanations(),
            runs));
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
    Stored stored = root.to(Stored.class);
    return new VerdictFile(
        new Judgement(
            stored.findings.stream().map(finding -> finding.about(subjects)).toList(),
            stored.warnings,
            stored.inconclusiveMeans,
            stored.leftOut.stream().map(subjects).toList(),
            stored.profiles,
            stored.differences,
            stored.changedMethods),
        stored.runs);
  }
}
