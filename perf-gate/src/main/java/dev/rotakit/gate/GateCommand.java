package dev.rotakit.gate;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.measure.Gate;
import dev.rotakit.gate.plan.BudgetsFile;
import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Match;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "gate",
    description = {
      "Measure and judge, against budgets, a baseline build or both.",
      "Writes results.json, report.html, verdict.json, summary.md and junit.xml."
    })
final class GateCommand implements Callable<Integer> {
  private static final Duration TIME_PER_RATIO = Duration.ofSeconds(15);
  static final Duration SHORTEST_LIMIT = Duration.ofMinutes(1);

  @Option(
      names = "--budgets",
      paramLabel = "FILE",
      description =
          "Default without --baseline, inside a Rotakit checkout: perf-gate/budgets.json.")
  private @Nullable Path budgets;

  @Option(
      names = "--baseline",
      paramLabel = "JAR",
      description =
          "The earlier version: a plugin jar, a classes folder or a rotakit.jar. May be repeated.")
  private List<Path> baseline = new ArrayList<>();

  @Option(
      names = "--accept-moves",
      split = ",",
      paramLabel = "NAME",
      description = "Algorithms whose rise in moves over the baseline is intended.")
  private List<String> acceptMoves = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description =
          "Start no extra forks past this (default: 15s for each timed cell, and at least 1m).")
  private @Nullable Duration timeLimit;

  @Mixin private RunOptions options;
  @Mixin private JudgingOptions judging;
  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;
  @Mixin private Console console;

  @Override
  public Integer call() {
    GatePlan plan = plan();
    List<Match> mine = options.shard.select(plan.matches());
    Duration limit =
        timeLimit != null
            ? timeLimit
            : Collections.max(
                List.of(SHORTEST_LIMIT, TIME_PER_RATIO.multipliedBy(GatePlan.timed(mine))));
    Gate gate = new Gate(options.forks(), limit, GatePlan.timed(plan.matches()), 0, console.err());
    List<Finding> settled = options.shard.index() == 1 ? plan.settled() : List.of();
    return new Run(options, output.folder(), console)
        .perform(
            plan.matches().stream().map(Match::cell).toList(),
            true,
            () -> gate.run(mine),
            (results, measured) -> {
              List<Finding> findings = Stream.concat(measured.stream(), settled.stream()).toList();
              return output.publishVerdict(
                  results,
                  new Judgement(findings, List.of(), judging.inconclusiveMeans),
                  console,
                  plugins.loader());
            });
  }

  private GatePlan plan() {
    double tolerance = judging.tolerance();
    Contenders candidate = new Contenders(plugins.build(), console);
    if (baseline.isEmpty()) {
      Path file =
          Optional.ofNullable(budgets)
              .or(() -> BudgetsFile.around(Path.of("")))
              .orElseThrow(
                  () ->
                      new BadInput(
                          "gate needs something to judge by: pass --budgets FILE, --baseline JAR or both"));
      return GatePlan.ofBudgets(file, candidate, options);
    }
    List<String> accepted =
        acceptMoves.stream().map(candidate::resolve).map(Cell::baseName).toList();
    GatePlan plan =
        GatePlan.ofBaseline(
            new Contenders(Build.checked(baseline), console),
            candidate,
            options,
            tolerance,
            accepted);
    return budgets == null ? plan : plan.and(GatePlan.ofBudgets(budgets, candidate, options));
  }
}
