package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.ElementType;
import dev.rotakit.gate.rotation.Sizes;
import dev.rotakit.gate.rotation.Split;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "shifts",
    description =
        "Print a length and the uniform shifts that a sweep uses on it, for timing other languages on the same input.")
final class ShiftsCommand implements Callable<Integer> {
  @Option(names = "--type", description = "Default: ${DEFAULT-VALUE}.")
  private ElementType type = ElementType.INT;

  @Option(names = "--size", description = "In bytes (default: ${DEFAULT-VALUE}).")
  private String size = "64KiB";

  @Option(names = "--seed", description = "Default: ${DEFAULT-VALUE}.")
  private long seed = Split.DEFAULT_SEED;

  @Mixin private Console console;

  @Override
  public Integer call() {
    Cell cell = new Cell("", type, Sizes.parse(size), Split.UNIFORM);
    int[] shifts = cell.shifts(seed);
    String lines =
        IntStream.concat(IntStream.of(cell.length()), IntStream.of(shifts))
            .mapToObj(n -> n + System.lineSeparator())
            .collect(Collectors.joining());
    console.print(lines, JsonFile.format(Map.of("length", cell.length(), "shifts", shifts)));
    return 0;
  }
}
