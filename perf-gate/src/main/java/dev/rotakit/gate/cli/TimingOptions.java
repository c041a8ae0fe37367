package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.run.JmhSettings;
import dev.rotakit.gate.rotation.Split;
import dev.rotakit.gate.rotation.measure.CellSettings;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the forks of a timing command run. */
final class TimingOptions {

  @Option(names = "--seed", description = "Chooses the uniform shifts (default: ${DEFAULT-VALUE}).")
  long seed = Split.DEFAULT_SEED;

  @Option(
      names = "--fork-timeout",
      paramLabel = "TIME",
      description =
          "Stop a contender that hangs on one cell for this long (default: 30s, and 2s more for each MiB), or a JMH benchmark whose iteration overruns by this much (default: 60s).")
  private @Nullable Duration forkTimeout;

  JmhSettings settings(JmhArgs args, JvmOptions jvm, OutputFolder out) {
    return new JmhSettings(args, jvm.words(), Optional.ofNullable(forkTimeout), Optional.of(out));
  }

  CellSettings settings(JvmOptions jvm, Console console) {
    CellSettings settings = new CellSettings(seed, Optional.ofNullable(forkTimeout), jvm.words());
    settings.warning().ifPresent(console::warn);
    return settings;
  }
}
