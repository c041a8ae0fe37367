package dev.rotakit.gate;

import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.measure.BurstyLoad;
import dev.rotakit.gate.measure.Forks;
import dev.rotakit.gate.measure.Gate;
import dev.rotakit.gate.measure.MachineLock;
import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Match;
import dev.rotakit.gate.plan.Split;
import dev.rotakit.gate.report.Table;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "calibrate",
    description =
        "Measure how often the gate is right on this machine, by gating identical and slowed code. Takes about half an hour.")
final class CalibrateCommand implements Callable<Integer> {
  /** The slowdown is real work in the fork, with unchanged move counts. */
  enum Scenario {
    IDENTICAL(0, 0.10, 20),
    LOADED(0, 0.10, 10),
    SLOWER_25(0.25, 0.10, 20),
    SLOWER_5(0.05, 0.02, 10),
    SLOWER_10(0.10, 0.02, 10),
    SLOWER_15(0.15, 0.02, 10);

    final double slowdown;
    final double tolerance;
    final int runs;

    Scenario(double slowdown, double tolerance, int runs) {
      this.slowdown = slowdown;
      this.tolerance = tolerance;
      this.runs = runs;
    }
  }

  private record Trial(Finding finding, double seconds) {}

  private record Tally(
      String cell,
      String scenario,
      double tolerance,
      int runs,
      long failed,
      long inconclusive,
      long passed,
      double meanRatio,
      double meanSeconds,
      double maxSeconds) {}

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "NAME",
      defaultValue = "block-cycle,triple-reverse",
      description = "Each on int at 64KiB (default: ${DEFAULT-VALUE}).")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--scenarios",
      split = ",",
      paramLabel = "NAME",
      description =
          "Of identical, loaded, slower-25, slower-5, slower-10, slower-15 (default: all).")
  private List<String> scenarios = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Gates for each scenario (default: 20 or 10).")
  private int runs;

  @Mixin private Console console;

  @Override
  public Integer call() {
    Contenders contenders = new Contenders(Build.BUILT_IN, console);
    List<Cell> cells =
        algorithms.stream()
            .map(
                name -> new Cell(contenders.resolve(name), ElementType.INT, 1 << 16, Split.UNIFORM))
            .toList();
    List<Scenario> chosen =
        RunOptions.orElse(
            scenarios.stream().map(name -> Names.parse(Scenario.class, "scenario", name)).toList(),
            List.of(Scenario.values()));
    List<Tally> tallies =
        MachineLock.holding(
            console.err(),
            () ->
                chosen.stream()
                    .flatMap(scenario -> cells.stream().map(cell -> tally(cell, scenario)))
                    .toList());
    Table table =
        new Table(
            List.of(
                "cell",
                "scenario",
                "tolerance",
                "runs",
                "failed",
                "inconclusive",
                "passed",
                "mean ratio",
                "mean s",
                "max s"),
            tallies.stream()
                .map(
                    t ->
                        Stream.of(
                                t.cell,
                                t.scenario,
                                Numbers.brief(100 * t.tolerance) + "%",
                                t.runs,
                                t.failed,
                                t.inconclusive,
                                t.passed,
                                Numbers.fixed(t.meanRatio, 3),
                                Numbers.fixed(t.meanSeconds, 1),
                                Numbers.fixed(t.maxSeconds, 1))
                            .map(String::valueOf)
                            .toList())
                .toList());
    console.print(table.text(), JsonFile.format(tallies));
    return 0;
  }

  private Tally tally(Cell cell, Scenario scenario) {
    int count = runs > 0 ? runs : scenario.runs;
    Supplier<List<Trial>> all =
        () ->
            IntStream.rangeClosed(1, count).mapToObj(seed -> trial(cell, scenario, seed)).toList();
    List<Trial> trials = scenario == Scenario.LOADED ? BurstyLoad.during(all) : all.get();
    long failed = trials.stream().filter(t -> t.finding.verdict().fails()).count();
    long undecided = trials.stream().filter(t -> t.finding.verdict().isUndecided()).count();
    var seconds = trials.stream().mapToDouble(Trial::seconds).summaryStatistics();
    return new Tally(
        cell.toString(),
        Names.of(scenario),
        scenario.tolerance,
        count,
        failed,
        undecided,
        count - failed - undecided,
        trials.stream().mapToDouble(t -> t.finding.estimate().value()).average().orElseThrow(),
        seconds.getAverage(),
        seconds.getMax());
  }

  /** What {@code gate --baseline} does for one cell, with the default time limit. */
  private Trial trial(Cell cell, Scenario scenario, int seed) {
    Gate gate =
        new Gate(
            new Forks(seed, Optional.empty()),
            GateCommand.SHORTEST_LIMIT,
            1,
            scenario.slowdown,
            new PrintWriter(Writer.nullWriter()));
    long started = System.nanoTime();
    Finding time =
        gate.run(
                List.of(
                    Match.againstBaseline(
                        cell, Build.BUILT_IN, Build.BUILT_IN, scenario.tolerance, false)))
            .findings()
            .get(0);
    Trial trial = new Trial(time, (System.nanoTime() - started) / 1e9);
    console
        .err()
        .println(
            Names.of(scenario)
                + " "
                + seed
                + ", "
                + cell
                + ": "
                + time.verdict()
                + ", "
                + time.note()
                + ", "
                + Numbers.fixed(trial.seconds, 1)
                + " s");
    return trial;
  }
}
