package dev.rotakit.gate.benchmarks.forks;

import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.JmhJvmArgs;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.io.OutputFolder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the user has chosen for every fork.
 *
 * @param out where a printed command may have a file for its class path
 */
public record JmhSettings(
    JmhArgs jmhArgs,
    List<String> jvmArgs,
    Optional<Duration> forkTimeout,
    Optional<OutputFolder> out) {
  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);

  public JmhSettings(JmhArgs jmhArgs, List<String> jvmArgs, Optional<Duration> forkTimeout) {
    this(jmhArgs, jvmArgs, forkTimeout, Optional.empty());
  }

  public JmhArgs jmhArgsOf(JmhSide side) {
    return jmhArgs.over(side.build().settings());
  }

  /** The benchmark's, then those of both sides, and then the side's own. */
  public JmhJvmArgs jvmArgsOf(JmhSide side) {
    return side.benchmark().jvmArgs().followedBy(jvmArgs).followedBy(side.build().jvm().options());
  }

  /** JMH reads some of its properties, such as those of its blackholes, before it starts a fork. */
  public List<String> hostOptionsOf(JmhSide side) {
    return Stream.of(side.build().jvm().hostOptions(), jvmArgs, side.build().jvm().options())
        .flatMap(List::stream)
        .filter(option -> option.startsWith("-Djmh."))
        .toList();
  }

  /**
   * By how much an iteration may overrun. A benchmark with its own timeout may count on JMH's
   * interrupt.
   */
  public Duration patience(ListedBenchmark benchmark) {
    return forkTimeout.orElse(USUAL_TIMEOUT.plus(benchmark.timeout().orElse(Duration.ZERO)));
  }
}
