package dev.rotakit.gate.calibration;

import dev.rotakit.gate.calibration.benchmarks.BenchmarkCalibration;
import dev.rotakit.gate.calibration.benchmarks.BenchmarkScenario;
import dev.rotakit.gate.calibration.benchmarks.Tally;
import dev.rotakit.gate.calibration.rotations.Calibration;
import dev.rotakit.gate.calibration.rotations.JmhComparison;
import dev.rotakit.gate.calibration.rotations.Scenario;
import dev.rotakit.gate.calibration.rotations.ScenarioResult;
import dev.rotakit.gate.command.Commands;
import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.Errors;
import dev.rotakit.gate.command.JvmOptions;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.report.Table;
import dev.rotakit.gate.rotations.plan.Selection;
import dev.rotakit.gate.run.Jvm;
import dev.rotakit.gate.statistics.SignTest;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "calibrate",
    mixinStandardHelpOptions = true,
    description =
        "Measure how often the default gate is right on this machine, on harmless and harmful edits to the built-ins. Takes about two hours, or seven with --benchmarks.")
public final class CalibrateCommand implements Callable<Integer> {
  private static final List<String> HEADER =
      List.of(
          "algorithm",
          "scenario",
          "tolerance",
          "runs",
          "failed",
          "located",
          "inconclusive",
          "passed",
          "mean ratio",
          "mean s",
          "max s",
          "cells a minute");

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "NAME",
      description = "The built-ins to edit (default: block-cycle, and trinity for harmless).")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--scenarios",
      split = ",",
      paramLabel = "NAME",
      completionCandidates = ScenarioNames.class,
      description =
          "Of ${COMPLETION-CANDIDATES}; with --benchmarks, of harmless, loaded, slower-25, slower-6, lumps, byte-lumps, growth, other-thread, batches, counter (default: all).")
  private List<String> scenarios = new ArrayList<>();

  @Option(
      names = "--benchmarks",
      description = "Calibrate gate --benchmarks instead, on JMH benchmarks of ours.")
  private boolean onBenchmarks;

  @Option(
      names = "--include",
      paramLabel = "REGEX",
      description = "With --benchmarks, only those in whose name this is found.")
  private List<Pattern> includes = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Gates for each scenario (default: from 1 to 20).")
  private int runs;

  @Option(
      names = "--against-jmh",
      description =
          "Instead, set a sweep's times beside those of rotakit jmh on 20 cells, or on five for each of --algorithms. Takes about seven minutes. With --benchmarks, give plain JMH the same edits and the same time.")
  private boolean againstJmh;

  @Mixin private JvmOptions jvm;
  @Mixin private Console console;

  static final class ScenarioNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Scenario.values()).map(Scenario::toString).iterator();
    }
  }

  public static void main(String[] args) {
    Errors errors =
        new Errors(List.of(args), new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    int exitCode =
        errors.handleFor(Commands.parser(new CalibrateCommand())).setOut(out).execute(args);
    out.flush();
    System.exit(exitCode);
  }

  @Override
  public Integer call() {
    Jvm.OURS.requireThatItStarts(jvm.words());
    if (onBenchmarks) {
      return calibrateOnBenchmarks();
    }
    console.refuse("needs --benchmarks", "--include");
    if (againstJmh) {
      return compareWithJmh();
    }
    List<ScenarioResult> results =
        new Calibration(algorithms, runs, jvm.words(), console.err())
            .run(scenarios(Scenario.class));
    Table table = Table.of(HEADER, results, CalibrateCommand::row);
    console.print(table.text(), JsonFile.format(results));
    return 0;
  }

  private <S extends Enum<S>> List<S> scenarios(Class<S> type) {
    return Selection.orElse(
        scenarios.stream().map(name -> Names.parse(type, "scenario", name)).toList(),
        List.of(type.getEnumConstants()));
  }

  private int calibrateOnBenchmarks() {
    console.refuse("is for rotations, and has no effect with --benchmarks", "--algorithms");
    List<Tally> tallies =
        new BenchmarkCalibration(includes, runs, againstJmh, jvm.words(), console.err())
            .run(scenarios(BenchmarkScenario.class));
    Table table =
        Table.of(
            List.of(
                "scenario",
                "judged by",
                "runs",
                "verdicts",
                "false alarms",
                "inconclusive",
                "caught",
                "method named",
                "s each"),
            tallies,
            t ->
                List.of(
                    t.scenario(),
                    t.judge(),
                    t.runs(),
                    t.verdicts(),
                    t.falseAlarms(),
                    t.inconclusive(),
                    t.slowed() == 0 ? "-" : t.caught() + " of " + t.slowed(),
                    t.named(),
                    Numbers.fixed(t.seconds() / t.verdicts(), 0)));
    console.print(table.text(), JsonFile.format(tallies));
    return 0;
  }

  private int compareWithJmh() {
    if (!scenarios.isEmpty()) {
      throw new BadInput("--against-jmh edits nothing, and so takes no --scenarios");
    }
    List<JmhComparison.Row> rows =
        new JmhComparison(algorithms, runs, jvm.words(), console.err()).run();
    Table table =
        Table.of(
            List.of("cell", "sweep", "alone", "sweep / alone"),
            rows,
            row ->
                List.of(
                    row.cell(),
                    Unit.NANOS.format(row.gateNanos()),
                    Unit.NANOS.format(row.jmhNanos()),
                    Numbers.fixed(row.ratio(), 2)));
    String median = Numbers.fixed(SignTest.percentile(rows, JmhComparison.Row::ratio, 50), 2);
    console.print(
        table.text() + "%nThe median cell: %s%n".formatted(median), JsonFile.format(rows));
    return 0;
  }

  private static List<?> row(ScenarioResult t) {
    return List.of(
        t.cell(),
        t.scenario(),
        Numbers.brief(100 * t.tolerance()) + "%",
        t.runs(),
        t.failed(),
        t.located(),
        t.inconclusive(),
        t.passed(),
        Numbers.brief(t.meanRatio()),
        Numbers.fixed(t.meanSeconds(), 0),
        Numbers.fixed(t.maxSeconds(), 0),
        Numbers.fixed(t.cellsPerMinute(), 0));
  }
}
