package dev.rotakit.gate.rotations.command;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.report.Table;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.loading.Plugins;
import dev.rotakit.gate.rotations.verify.MoveCounter;
import dev.rotakit.gate.rotations.verify.MoveCounter.OneShift;
import dev.rotakit.gate.rotations.verify.MoveCounter.OverShifts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "moves",
    description = "Count moves: for one shift, or the mean and worst over shifts.")
public final class MovesCommand implements Callable<Integer> {
  private static final String RAW_NOTE = "portable path only";

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "Without it, the league table of all.")
  private @Nullable String algorithm;

  @Option(
      names = "--length",
      paramLabel = "N",
      description = "Elements (default: ${DEFAULT-VALUE}).")
  private long length = 10_000;

  @Option(names = "--shift", paramLabel = "K", description = "Rotate left by this.")
  private @Nullable Long shift;

  @Option(
      names = "--type",
      description = "Decides buffers that are sized in bytes (default: ${DEFAULT-VALUE}).")
  private ElementType type = ElementType.INT;

  @Mixin private PluginOptions plugins;

  @Mixin private Console console;

  @Override
  public Integer call() {
    long shortest = shift == null ? 2 : 0;
    if (length < shortest || length > 1L << 60) {
      throw new BadInput("--length must be from " + shortest + " to 2^60, not " + length);
    }
    Plugins loaded = plugins.load();
    Map<String, RotationAlgorithm> chosen = new LinkedHashMap<>();
    if (algorithm == null) {
      loaded.all(console::warn).forEach(each -> chosen.put(each.name(), each));
    } else {
      chosen.put(algorithm, loaded.named(algorithm));
    }
    if (shift == null) {
      printOverShifts(chosen);
    } else {
      printOneShift(chosen, shift);
    }
    return 0;
  }

  private void printOneShift(Map<String, RotationAlgorithm> chosen, long k) {
    List<OneShift> counts = new ArrayList<>();
    chosen.forEach(
        (name, each) -> counts.add(new MoveCounter(length, type).oneShift(name, each, k)));
    counts.sort(Comparator.comparingLong(OneShift::moves));
    print(
        counts,
        List.of(
            "algorithm",
            "moves",
            "within array",
            "to scratch",
            "from scratch",
            "peak scratch",
            "optimum",
            "note"),
        c ->
            List.of(
                c.algorithm(),
                c.moves(),
                c.withinArray(),
                c.toScratch(),
                c.fromScratch(),
                c.peakScratch(),
                c.optimum(),
                c.portablePathOnly() ? RAW_NOTE : ""),
        "");
  }

  private void printOverShifts(Map<String, RotationAlgorithm> chosen) {
    List<OverShifts> league = new ArrayList<>();
    chosen.forEach(
        (name, each) -> league.add(new MoveCounter(length, type).overShifts(name, each)));
    league.sort(Comparator.comparingDouble(OverShifts::mean));
    print(
        league,
        List.of("algorithm", "mean", "worst", "worst at shift", "optimum (n + gcd)", "note"),
        c ->
            List.of(
                c.algorithm(),
                Numbers.fixed(c.mean(), 4),
                Numbers.fixed(c.worst(), 4),
                c.worstShift(),
                Numbers.fixed(c.optimum(), 4),
                c.portablePathOnly() ? RAW_NOTE : ""),
        "Moves per element for "
            + length
            + " "
            + type
            + " elements, over "
            + (league.get(0).sampled() ? "a sample of " : "all ")
            + league.get(0).shifts()
            + " shifts"
            + System.lineSeparator());
  }

  private <T> void print(
      List<T> entries, List<String> header, Function<T, List<?>> cells, String title) {
    Table table = Table.of(header, entries, cells);
    console.print(
        title + table.text(), JsonFile.format(algorithm == null ? entries : entries.get(0)));
  }
}
