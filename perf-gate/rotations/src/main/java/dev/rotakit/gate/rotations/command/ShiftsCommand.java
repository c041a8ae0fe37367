package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Sizes;
import dev.rotakit.gate.rotations.Split;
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
public final class ShiftsCommand implements Callable<Integer> {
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
