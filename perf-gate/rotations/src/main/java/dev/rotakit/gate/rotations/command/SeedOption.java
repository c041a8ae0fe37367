package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.ForkOptions;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.measure.CellSettings;
import picocli.CommandLine.Option;

/** What a command that times rotations adds to the options of its forks. */
public final class SeedOption {
  @Option(names = "--seed", description = "Chooses the uniform shifts (default: ${DEFAULT-VALUE}).")
  long seed = Split.DEFAULT_SEED;

  CellSettings settings(ForkOptions forks, Console console) {
    CellSettings settings = new CellSettings(seed, forks.timeout(), forks.jvm.words());
    settings.warning().ifPresent(console::warn);
    return settings;
  }
}
