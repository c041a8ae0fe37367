package dev.rotakit.gate.jmh.run;

import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.list.ListedBenchmark;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What the user has chosen for every fork. */
public record JmhSettings(JmhArgs jmhArgs, List<String> jvmArgs, Optional<Duration> forkTimeout) {
  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);

  /** JMH reads some of its properties, such as those of its blackholes, before it starts a fork. */
  public List<String> hostOptions() {
    return jvmArgs.stream().filter(option -> option.startsWith("-Djmh.")).toList();
  }

  /**
   * By how much an iteration may overrun. A benchmark with its own timeout may count on JMH's
   * interrupt.
   */
  public Duration patience(ListedBenchmark benchmark) {
    return forkTimeout.orElse(USUAL_TIMEOUT.plus(benchmark.timeout().orElse(Duration.ZERO)));
  }
}
