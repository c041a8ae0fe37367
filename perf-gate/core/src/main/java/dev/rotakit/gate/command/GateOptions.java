package dev.rotakit.gate.command;

import dev.rotakit.gate.io.ReportFile;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.results.Results;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What every gate takes, whatever it times. */
public final class GateOptions {
  @Option(
      names = "--baseline",
      paramLabel = "JAR",
      description =
          "The earlier version: a plugin jar, a classes folder or a rotakit.jar; or the earlier build of --benchmarks. May be repeated.")
  public List<String> baseline = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description =
          "Start no extra forks past this (default: twice the time of the first ten, and at least 8m). With --benchmarks the default is three times, and a limit that is too short for all goes to those that look slowest; the rest are unmeasured.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--measure-all",
      description =
          "Also time algorithms or benchmarks that reach nothing that differs from the baseline.")
  public boolean measureAll;

  @Option(
      names = "--dry-run",
      description =
          "Say what differs, what would be timed and why, and with --benchmarks for how long. Time nothing, and leave --out alone; a checkout is still built.")
  public boolean dryRun;

  @Mixin public RunOptions run;
  @Mixin public JudgingOptions judging;
  @Mixin public ExpectationOptions expectations;

  /** Is called first, so that no build or plan is made in vain. */
  public void requireRoomForAVerdict() {
    if (!dryRun) {
      run.output.requireRoomForAVerdict(ReportFile.RESULTS);
    }
  }

  /** Runs the gate, or its dry run, and publishes that. Returns the exit code. */
  public int publish(Gate gate, Console console) {
    if (dryRun) {
      DryRun dry = gate.dryRun(Optional.ofNullable(timeLimit));
      dry.warnings().forEach(console::warn);
      console.print(dry.text(), dry.json());
      return 0;
    }
    run.output.folder().deleteArguments();
    return perform(
        gate,
        console,
        (results, judgement) ->
            run.output.publishVerdict(
                results, judgement, console, () -> gate.sections(results, judgement)));
  }

  /** Returns the exit code that {@code publish} gives. */
  public int perform(Gate gate, Console console, ToIntBiFunction<Results, Judgement> publish) {
    return run.run(gate.seed(), console.secrets().and(gate.jvmOptions()), console)
        .perform(
            gate.prepare(),
            keep -> gate.measure(Optional.ofNullable(timeLimit), keep),
            (results, judgement) -> {
              int exitCode = publish.applyAsInt(results, judgement);
              gate.finish();
              return exitCode;
            });
  }
}
