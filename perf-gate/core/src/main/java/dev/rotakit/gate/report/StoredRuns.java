package dev.rotakit.gate.report;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.ReportFile;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.results.RunInfo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Stored runs, joined.
 *
 * @param isVerdict whether a gate's verdict is among them, so that one is written again
 */
public record StoredRuns(Results results, Judgement judgement, boolean isVerdict, int exitCode) {
  /**
   * Reads results and the verdicts beside them.
   *
   * @param ofName what a verdict's stored name stands for
   * @param ofRow what a row that failed is about
   */
  public static StoredRuns read(
      List<Path> files,
      Function<String, Subject> ofName,
      Function<JmhRow.Key, Subject> ofRow,
      Consumer<String> warn) {
    List<Results> parts = new ArrayList<>();
    List<Judgement> verdicts = new ArrayList<>();
    List<Finding> failures = new ArrayList<>();
    List<Integer> lostVerdicts = new ArrayList<>();
    for (Path given : files) {
      if (ReportFile.VERDICT.isNameOf(given)) {
        VerdictFile verdict =
            VerdictFile.readAlone(
                OutputFolder.verdictBeside(
                    latest(given.resolveSibling(ReportFile.RESULTS.toString()), warn)),
                ofName);
        verdicts.add(verdict.judgement());
        parts.add(new Results(List.of(), List.of(), verdict.runs()));
        continue;
      }
      Path file = latest(given, warn);
      Results results = Results.read(file);
      Path beside = OutputFolder.verdictBeside(file);
      boolean judged = results.runs().stream().anyMatch(RunInfo::judged);
      // A gate that timed nothing has no row to name its run, but its verdict does.
      if (results.rows().isEmpty() && !Files.exists(beside)) {
        throw new BadInput(file + ": no results; the run that wrote it measured nothing");
      }
      if (results.rows().isEmpty() || (judged && (files.size() > 1 || Files.exists(beside)))) {
        VerdictFile verdict = VerdictFile.read(beside, results.runs(), ofName);
        verdicts.add(verdict.judgement());
        parts.add(results.of(verdict.runs()));
        continue;
      }
      parts.add(results);
      for (JmhRow row : JmhRow.byKey(results.rows()).values()) {
        row.failure().ifPresent(why -> failures.add(Finding.failed(ofRow.apply(row.key()), why)));
      }
      if (judged) {
        warn.accept(beside + " is missing, so the report has times but no verdict");
        results.runs().stream()
            .filter(RunInfo::judged)
            .map(StoredRuns::exitCodeOf)
            .forEach(lostVerdicts::add);
      }
    }
    Judgement judgement = join(verdicts, failures);
    return new StoredRuns(
        Results.merge(parts),
        judgement,
        !verdicts.isEmpty(),
        gravest(lostVerdicts, judgement.outcome().exitCode));
  }

  /** The results beside a run that was stopped are an earlier run's, and may well have passed. */
  private static Path latest(Path file, Consumer<String> warn) {
    OutputFolder unfinished = new OutputFolder(file.resolveSibling("")).unfinished();
    if (!ReportFile.RESULTS.isNameOf(file)
        || !ReportFile.VERDICT.is(unfinished.resolve(ReportFile.VERDICT))) {
      return file;
    }
    warn.accept("the latest run there did not end, so this is a report on " + unfinished.path());
    return unfinished.resolve(ReportFile.RESULTS);
  }

  /** A sweep has no say in what inconclusive means. */
  private static Judgement join(List<Judgement> verdicts, List<Finding> failures) {
    List<Judgement> all = new ArrayList<>(verdicts);
    all.add(new Judgement(failures, List.of(), Judgement.merge(verdicts).inconclusiveMeans()));
    return Judgement.merge(all);
  }

  /** A failure stays one. A pass needs the verdict, whatever the results remember. */
  private static int exitCodeOf(RunInfo run) {
    return run.exitCode()
        .filter(code -> code == Judgement.Outcome.FAILED.exitCode)
        .orElse(Judgement.Outcome.INCONCLUSIVE.exitCode);
  }

  private static int gravest(List<Integer> lost, int known) {
    int failed = Judgement.Outcome.FAILED.exitCode;
    return lost.isEmpty() || known == failed ? known : Collections.min(lost);
  }
}
