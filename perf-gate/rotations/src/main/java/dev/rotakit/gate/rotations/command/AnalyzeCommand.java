package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.report.Table;
import dev.rotakit.plugins.BlockCycleCost;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "analyze", description = "Compute block-cycle's cost from the formulas.")
public final class AnalyzeCommand implements Callable<Integer> {
  private record Analysis(
      long length,
      long buffer,
      boolean sampled,
      double mean,
      double standardDeviation,
      double max,
      long worstShift,
      double expectedForBufferShare,
      double limit,
      double constantFromCoprimePairs,
      double constantFromAllPairs) {}

  @Option(
      names = "--length",
      required = true,
      paramLabel = "N",
      description = "Elements. Past 20 million, the shifts are sampled.")
  private long length;

  @Option(
      names = "--buffer",
      paramLabel = "B",
      description = "Elements of buffer (default: ${DEFAULT-VALUE}).")
  private long buffer = 1;

  @Mixin private Console console;

  @Override
  public Integer call() {
    BlockCycleCost.Spread spread =
        BadInput.ifRefused(() -> BlockCycleCost.overShifts(length, buffer));
    Analysis a =
        new Analysis(
            length,
            buffer,
            spread.sampled(),
            spread.mean(),
            spread.standardDeviation(),
            spread.max(),
            spread.worstShift(),
            BlockCycleCost.expectedCost((double) buffer / length),
            BlockCycleCost.limit(),
            BlockCycleCost.constantFromCoprimePairs(),
            BlockCycleCost.constantFromAllPairs());
    Table table =
        new Table(
            List.of(
                "moves per element, n = " + length + ", buffer " + buffer,
                a.sampled ? "sampled shifts" : "all shifts"),
            List.of(
                row("mean", a.mean),
                row("standard deviation", a.standardDeviation),
                row((a.sampled ? "worst seen" : "worst") + ", at shift " + a.worstShift, a.max),
                row("mean for this buffer share as n grows", a.expectedForBufferShare),
                row("D = 1 + 4C, the mean with no buffer", a.limit),
                row("C from coprime pairs", a.constantFromCoprimePairs),
                row("C from all pairs", a.constantFromAllPairs)));
    console.print(table.text(), JsonFile.format(a));
    return 0;
  }

  private static List<String> row(String label, double value) {
    return List.of(label, Numbers.fixed(value, 6));
  }
}
