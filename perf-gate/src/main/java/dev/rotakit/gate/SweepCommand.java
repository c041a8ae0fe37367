package dev.rotakit.gate;

import static dev.rotakit.gate.RunOptions.orElse;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.measure.Sweep;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Preset;
import dev.rotakit.gate.plan.Reference;
import dev.rotakit.gate.plan.Split;
import dev.rotakit.gate.report.Text;
import dev.rotakit.gate.results.Results;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description = {
      "Benchmark with JMH; writes results.json and report.html.",
      "By default: every algorithm (with --plugin, the plugin's and auto) and the references, on int at 1KiB, 64KiB and 1MiB."
    })
final class SweepCommand implements Callable<Integer> {
  private static final List<Long> DEFAULT_SIZES = List.of(1L << 10, 1L << 16, 1L << 20);
  private static final int DEFAULT_FORKS = 2;

  @Option(
      names = "--preset",
      paramLabel = "paper|peers",
      description =
          "The published experiment, or auto against its peers. Other options override its parts.")
  private @Nullable Preset preset;

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "JVMs for each cell (default: 2, or the preset's).")
  private @Nullable Integer forks;

  @Mixin private RunOptions options;
  @Mixin private PluginOptions plugins;
  @Mixin private OutputOptions output;
  @Mixin private Console console;

  @Override
  public Integer call() {
    int forksPerCell = forks != null ? forks : preset != null ? preset.forks : DEFAULT_FORKS;
    if (forksPerCell < 1) {
      throw new BadInput("--forks must be at least 1");
    }
    Contenders contenders = new Contenders(plugins.build(), console);
    List<Cell> cells = cells(contenders);
    List<List<Cell>> groups =
        List.copyOf(
            cells.stream()
                .collect(
                    Collectors.groupingBy(
                        cell -> cell.with(""), LinkedHashMap::new, Collectors.toList()))
                .values());
    // Times from two machines do not compare, so a group is only split when shards outnumber
    // groups.
    List<List<Cell>> mine =
        options.shard.select(
            groups.size() >= options.shard.count()
                ? groups
                : cells.stream().map(List::of).toList());
    Sweep sweep = new Sweep(options.forks(), forksPerCell, console.err());
    return new Run(options, output.folder(), console)
        .perform(cells, false, () -> sweep.run(mine, contenders::buildOf), this::publish);
  }

  private int publish(Results results, List<Finding> failures) {
    Judgement judgement = new Judgement(failures, List.of(), Judgement.Outcome.INCONCLUSIVE);
    output.publishTimes(results, Optional.of(judgement), console, plugins.loader());
    failures.forEach(
        failure ->
            console
                .err()
                .println("error: " + Text.oneLine(failure.name() + ": " + failure.note())));
    return judgement.outcome().exitCode;
  }

  private List<Cell> cells(Contenders contenders) {
    List<String> named = options.algorithms(contenders);
    List<Cell> all =
        Cell.product(
            orElse(named, preset == null ? everyone(contenders) : preset.algorithms()),
            orElse(options.types, preset == null ? List.of(ElementType.INT) : preset.types()),
            orElse(options.sizes(), preset == null ? DEFAULT_SIZES : preset.sizes()),
            orElse(options.splits, List.of(Split.UNIFORM)));
    List<Cell> possible =
        all.stream()
            .filter(cell -> Reference.canRotate(Cell.spec(cell.algorithm()), cell.type()))
            .toList();
    all.stream()
        .filter(cell -> named.contains(cell.algorithm()) && !possible.contains(cell))
        .map(cell -> cell.algorithm() + " cannot rotate " + cell.type() + "; left out")
        .distinct()
        .forEach(console::warn);
    if (possible.isEmpty()) {
      throw new BadInput("nothing is left to measure");
    }
    return possible;
  }

  private static List<String> everyone(Contenders contenders) {
    return Stream.of(
            contenders.own().stream(),
            Stream.of("auto"),
            Stream.of(Reference.values()).map(Reference::toString))
        .flatMap(names -> names)
        .toList();
  }
}
