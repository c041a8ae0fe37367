package dev.rotakit.gate.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.results.ResultRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.results.ResultsWriter;
import dev.rotakit.gate.results.RunInfo;
import dev.rotakit.gate.results.Shard;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;

/** The steps around any measuring: queue, clear old verdicts, measure, store, publish. */
public record Run(
    String command,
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
      List<?> cells, String limits, boolean judged, Judgement.Outcome inconclusiveMeans) {}

  /** The rows of {@code results.json}, and what is to be said about them. */
  public record Measured(
      List<? extends ResultRow> rows,
      List<Finding> findings,
      List<String> warnings,
      List<String> leftOut,
      List<Explanation> explanations) {
    public Measured(List<? extends ResultRow> rows, List<Finding> findings) {
      this(rows, findings, List.of(), List.of(), List.of());
    }
  }

  /** Returns the exit code that {@code publish} gives. */
  public int perform(
      Whole whole, Supplier<Measured> measure, ToIntBiFunction<Results, Judgement> publish) {

    folder.clearVerdicts();
    return MachineLock.holding(
        out,
        () -> {
          folder.clearVerdicts(); // The run that we waited for may have used this folder.
          Instant started = Instant.now();
          Measured measured = measure.get();
          Judgement judgement =
              new Judgement(
                  measured.findings().stream().sorted(Summary.WORST_FIRST).toList(),
                  measured.warnings(),
                  whole.inconclusiveMeans,
                  measured.leftOut(),
                  measured.explanations());
          RunInfo info = describe(whole, started, judgement);
          folder.write(OutputFolder.RESULTS, ResultsWriter.format(measured.rows(), info));
          Results stored = Results.read(folder.path().resolve(OutputFolder.RESULTS));
          return publish.applyAsInt(stored.of(List.of(info)), judgement);
        });
  }

  private RunInfo describe(Whole whole, Instant started, Judgement judgement) {
    String identity = whole + " " + seed + " " + jvmArgs;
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
        Optional.of(judgement.outcome().exitCode));
  }
}
