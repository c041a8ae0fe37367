package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.command.Commands;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that only a gate on rotations has. */
public final class RotationOptions {
  public static final String ACCEPT_MOVES = "--accept-moves";
  public static final String NOT_FOR_BENCHMARKS =
      "is for rotations, and has no effect on JMH benchmarks";

  @Option(
      names = "--budgets",
      paramLabel = "FILE",
      description =
          "Default without --baseline, inside a Rotakit checkout: perf-gate/budgets.json.")
  @Nullable Path budgets;

  @Option(
      names = ACCEPT_MOVES,
      split = ",",
      paramLabel = "NAME",
      description =
          "Algorithms whose rise in moves, scratch or allocation over the baseline is intended.")
  List<String> acceptMoves = new ArrayList<>();

  @Mixin CellOptions cells;
  @Mixin public PluginPaths plugins;

  public static List<String> names() {
    return Commands.namesIn(new RotationOptions());
  }
}
