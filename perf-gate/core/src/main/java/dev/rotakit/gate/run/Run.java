package dev.rotakit.gate.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.InputFile;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.ReportFile;
import dev.rotakit.gate.io.Secrets;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.ChangedMethod;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.report.VerdictFile;
import dev.rotakit.gate.results.ResultRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.results.ResultsWriter;
import dev.rotakit.gate.results.RunInfo;
import dev.rotakit.gate.results.Shard;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;

/** The steps around any measuring: queue, clear old verdicts, measure, store, publish. */
public record Run(
    String command,
    Secrets secrets,
    long seed,
    List<String> jvmArgs,
    Shard shard,
    OutputFolder folder,
    PrintWriter out) {
  /**
   * What all shards of a run have in common.
   *
   * @param limits text that differs if the cells are held to other limits
   * @param judged whether the run ends in a verdict file
   */
  public record Whole(
      List<?> cells, String limits, boolean judged, Judgement.Outcome inconclusiveMeans) {
    public Whole and(Whole other) {
      return new Whole(
          joined(cells, other.cells), limits + other.limits, judged, inconclusiveMeans);
    }
  }

  /**
   * The rows of {@code results.json}, and what is to be said about them.
   *
   * @param differences lines that say what differs between the builds
   * @param chosen what all shards together found worth timing, on which they must agree too
   */
  public record Measured(
      List<? extends ResultRow> rows,
      List<Finding> findings,
      List<String> warnings,
      List<Subject> leftOut,
      List<Explanation> explanations,
      List<String> differences,
      List<ChangedMethod> changedMethods,
      String chosen) {
    public Measured(List<? extends ResultRow> rows, List<Finding> findings) {
      this(rows, findings, List.of(), List.of(), List.of(), List.of(), List.of(), "");
    }

    public Measured and(Measured other) {
      return new Measured(
          Run.<ResultRow>joined(rows, other.rows),
          joined(findings, other.findings),
          joined(warnings, other.warnings),
          joined(leftOut, other.leftOut),
          joined(explanations, other.explanations),
          joined(differences, other.differences).stream().distinct().toList(),
          joined(changedMethods, other.changedMethods),
          chosen + other.chosen);
    }

    public Measured with(List<ChangedMethod> methods) {
      return new Measured(
          rows, findings, warnings, leftOut, explanations, differences, methods, chosen);
    }

    /** With these lines before its own on what differs, and these warnings before its own. */
    public Measured after(List<String> lines, List<String> earlier) {
      return new Measured(
          rows,
          findings,
          joined(earlier, warnings),
          leftOut,
          explanations,
          joined(lines, differences),
          changedMethods,
          chosen);
    }
  }

  private static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }

  private static final Finding STOPPED =
      Finding.note(
          new Subject.Other("the whole run"),
          Measure.TIME,
          Verdict.UNMEASURED,
          "it was stopped before its end");

  /**
   * Returns the exit code that {@code publish} gives.
   *
   * @param measure may hand over what it has so far, for a report in case it is stopped
   */
  public int perform(
      Whole whole,
      Function<Consumer<Measured>, Measured> measure,
      ToIntBiFunction<Results, Judgement> publish) {
    folder.prepare();
    return MachineLock.holding(
        out,
        () -> {
          folder.prepare(); // The run that we waited for may have used this folder.
          Instant started = Instant.now();
          if (whole.judged) {
            keep(whole, started, new Measured(List.of(), List.of()));
          }
          Measured measured = measure.apply(soFar -> keep(whole, started, soFar));
          Judgement judgement = judge(whole, measured, Stream.of());
          RunInfo info =
              describe(whole, started, measured, Optional.of(judgement.outcome().exitCode));
          String text = ResultsWriter.format(measured.rows(), info, secrets);
          Results results =
              Results.read(InputFile.of(folder.resolve(ReportFile.RESULTS), text))
                  .of(List.of(info));
          try {
            folder.write(ReportFile.RESULTS, text);
            folder.clearVerdicts();
          } catch (BadInput e) {
            out.print(new Summary(judgement).text());
            throw e;
          }
          return publish.applyAsInt(results, judgement);
        });
  }

  /** A full disk now is no reason to stop measuring, since the verdict can still be printed. */
  private void keep(Whole whole, Instant started, Measured soFar) {
    RunInfo info = describe(whole, started, soFar, Optional.empty());
    OutputFolder unfinished = folder.unfinished();
    try {
      unfinished.create();
      unfinished.write(ReportFile.RESULTS, ResultsWriter.format(soFar.rows(), info, secrets));
      unfinished.write(
          ReportFile.VERDICT,
          VerdictFile.format(judge(whole, soFar, Stream.of(STOPPED)), List.of(info)));
    } catch (BadInput e) {
      out.println(
          Text.oneLine(
              "warning: this run could not be kept in case it is stopped: " + e.getMessage()));
    }
  }

  private Judgement judge(Whole whole, Measured measured, Stream<Finding> more) {
    return new Judgement(
            Stream.concat(more, measured.findings().stream()).sorted(Summary.WORST_FIRST).toList(),
            measured.warnings(),
            whole.inconclusiveMeans,
            measured.leftOut(),
            measured.explanations(),
            measured.differences(),
            measured.changedMethods())
        .without(secrets);
  }

  private RunInfo describe(
      Whole whole, Instant started, Measured measured, Optional<Integer> exitCode) {
    // A digest of the values themselves would confirm a guess at them.
    String identity = secrets.hiddenInName(whole + " " + seed + " " + jvmArgs + measured.chosen());
    return new RunInfo(
            command,
            seed,
            Machine.hardware(),
            Machine.jdk(),
            started.toString(),
            Hashing.sha256().hashString(identity, UTF_8).toString().substring(0, 16),
            shard,
            whole.judged,
            jvmArgs,
            exitCode)
        .without(secrets);
  }
}
