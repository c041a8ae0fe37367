package dev.rotakit.gate;

import dev.rotakit.Moves;
import dev.rotakit.RawArrayRotation;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.report.Table;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "moves",
    description = "Count moves: for one shift, or the mean and worst over shifts.")
final class MovesCommand implements Callable<Integer> {
  /** Counting may take a step for each move, so length times shifts is kept below this. */
  private static final long ELEMENT_BUDGET = 110_000_000;

  private static final int FEWEST_SHIFTS = 16;
  private static final String RAW_NOTE = "portable path only";

  private record OneShift(
      String algorithm,
      long length,
      long shift,
      long moves,
      long withinArray,
      long toScratch,
      long fromScratch,
      int peakScratch,
      long optimum,
      boolean portablePathOnly) {}

  private record OverShifts(
      String algorithm,
      long length,
      int shifts,
      boolean sampled,
      double mean,
      double worst,
      long worstShift,
      double optimum,
      boolean portablePathOnly) {}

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
    Map<String, RotationAlgorithm> chosen = new LinkedHashMap<>();
    if (algorithm == null) {
      plugins.all(console).forEach(each -> chosen.put(each.name(), each));
    } else {
      chosen.put(algorithm, plugins.named(algorithm));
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
        (name, each) -> {
          Moves moves = count(each, k);
          counts.add(
              new OneShift(
                  name,
                  length,
                  k,
                  moves.total(),
                  moves.withinArray(),
                  moves.toScratch(),
                  moves.fromScratch(),
                  moves.peakScratch(),
                  optimum(k),
                  each instanceof RawArrayRotation));
        });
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
            Stream.of(
                c.algorithm,
                c.moves,
                c.withinArray,
                c.toScratch,
                c.fromScratch,
                c.peakScratch,
                c.optimum,
                c.portablePathOnly ? RAW_NOTE : ""),
        "");
  }

  private void printOverShifts(Map<String, RotationAlgorithm> chosen) {
    int count = (int) Math.min(length - 1, Math.max(FEWEST_SHIFTS, ELEMENT_BUDGET / length));
    boolean sampled = count < length - 1;
    Random random = new Random(length);
    long[] shifts =
        IntStream.range(0, count)
            .mapToLong(
                i -> 1 + (sampled ? (long) ((i + random.nextDouble()) / count * (length - 2)) : i))
            .toArray();
    double optimum =
        LongStream.of(shifts).map(this::optimum).asDoubleStream().average().orElseThrow() / length;
    List<OverShifts> league = new ArrayList<>();
    chosen.forEach(
        (name, each) -> {
          double[] costs =
              LongStream.of(shifts)
                  .mapToDouble(k -> (double) count(each, k).total() / length)
                  .toArray();
          int worst =
              IntStream.range(0, count).reduce((a, b) -> costs[b] > costs[a] ? b : a).orElseThrow();
          league.add(
              new OverShifts(
                  name,
                  length,
                  count,
                  sampled,
                  DoubleStream.of(costs).average().orElseThrow(),
                  costs[worst],
                  shifts[worst],
                  optimum,
                  each instanceof RawArrayRotation));
        });
    league.sort(Comparator.comparingDouble(OverShifts::mean));
    print(
        league,
        List.of("algorithm", "mean", "worst", "worst at shift", "optimum (n + gcd)", "note"),
        c ->
            Stream.of(
                c.algorithm,
                Numbers.fixed(c.mean, 4),
                Numbers.fixed(c.worst, 4),
                c.worstShift,
                Numbers.fixed(c.optimum, 4),
                c.portablePathOnly ? RAW_NOTE : ""),
        "Moves per element for "
            + length
            + " "
            + type
            + " elements, over "
            + (sampled ? "a sample of " : "all ")
            + count
            + " shifts"
            + System.lineSeparator());
  }

  private <T> void print(
      List<T> entries, List<String> header, Function<T, Stream<Object>> cells, String title) {
    Table table =
        new Table(
            header,
            entries.stream()
                .map(entry -> cells.apply(entry).map(String::valueOf).toList())
                .toList());
    console.print(
        title + table.text(), JsonFile.format(algorithm == null ? entries : entries.get(0)));
  }

  private Moves count(RotationAlgorithm each, long k) {
    try {
      return Moves.count(each, length, k, type.bytes);
    } catch (RuntimeException e) {
      throw new BadInput(
          each.name()
              + " fails for n = "
              + length
              + ", k = "
              + k
              + ": "
              + e
              + "; see rotakit verify",
          e);
    }
  }

  private long optimum(long k) {
    return length == 0 || k % length == 0
        ? 0
        : length + BigInteger.valueOf(length).gcd(BigInteger.valueOf(k)).longValue();
  }
}
