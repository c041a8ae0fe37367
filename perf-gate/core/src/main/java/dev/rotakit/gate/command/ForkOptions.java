package dev.rotakit.gate.command;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the forks of a timing command run. */
public final class ForkOptions {
  @Option(
      names = "--fork-timeout",
      paramLabel = "TIME",
      description =
          "Stop a contender that hangs on one cell for this long (default: 30s, and 2s more for each MiB), or a JMH benchmark whose iteration overruns by this much (default: 60s).")
  private @Nullable Duration forkTimeout;

  @Mixin public JvmOptions jvm;

  public Optional<Duration> timeout() {
    return Optional.ofNullable(forkTimeout);
  }
}
