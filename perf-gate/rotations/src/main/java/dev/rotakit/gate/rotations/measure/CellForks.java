package dev.rotakit.gate.rotations.measure;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.rotations.timing.CellProfiler;
import dev.rotakit.gate.rotations.timing.Job;
import dev.rotakit.gate.rotations.timing.Report;
import dev.rotakit.gate.rotations.timing.SameThreadExecutor;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.Children;
import dev.rotakit.internal.VectorUse;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Has JMH run forks, and ends one that hangs, since JMH would only interrupt it. Most of a fork is
 * compiling, which takes one processor. So two may start at once, and each then measures alone.
 */
final class CellForks {
  record Launch(Job job, List<String> jvmArgs) {}

  /**
   * How a fork ended early.
   *
   * @param blamed the side that was running, if any
   * @param reason to follow that side's name
   */
  record Crash(Optional<Side> blamed, boolean hung, String reason) {}

  /** It has no timings after a crash. */
  record Harvest(
      List<Report> reports, Map<Interleaving, Map<Side, Timing>> timings, Optional<Crash> crash) {}

  private static final Duration POLL = Duration.ofMillis(500);

  /** A process that a plugin has started may hold a fork's output open for ever. */
  private static final Duration LAST_OUTPUT = Duration.ofSeconds(5);

  /**
   * JMH serialises every result, and optimising that code would take as long as a fork's real work.
   * With no nodes to spend, C2 leaves these classes to C1. No contender runs any of them.
   */
  private static final List<String> LEFT_TO_C1 =
      Stream.concat(
              Stream.of("quiet"),
              Stream.of(
                      "java/io/Object*",
                      "jdk/internal/classfile/*",
                      "jdk/internal/org/*",
                      "org/openjdk/jmh/*")
                  .map(classes -> "MaxNodeLimit," + classes + ".*,1"))
          .map("-XX:CompileCommand="::concat)
          .toList();

  static {
    // JMH's lock allows one fork at a time. Ours has waited for every other JMH run already.
    System.setProperty("jmh.ignoreLock", "true");
  }

  private final BiFunction<Job, Optional<Side>, Duration> timeout;

  /** The timeout is for one iteration of a side, or of nobody. */
  CellForks(BiFunction<Job, Optional<Side>, Duration> timeout) {
    this.timeout = timeout;
  }

  /** The outcomes are in the order of the launches. */
  List<Harvest> runAll(List<Launch> launches, int atOnce) {
    return Lists.partition(launches, atOnce).stream()
        .flatMap(together -> TempFolder.during(folder -> run(together, folder)).stream())
        .toList();
  }

  private List<Harvest> run(List<Launch> launches, Path folder) throws IOException {
    Children.stayIfShuttingDown();
    Map<ForkListener, Thread> forks = new LinkedHashMap<>();
    for (Launch launch : launches) {
      ForkListener fork = new ForkListener(launch.job);
      Runner runner = new Runner(options(launch, folder), fork);
      Thread host = new Thread(() -> host(runner), "rotakit-jmh");
      host.setDaemon(true);
      host.start();
      forks.put(fork, host);
    }
    Set<ForkListener> hung = new HashSet<>();
    forks.forEach(
        (fork, host) -> {
          while (host.isAlive() && !hung.contains(fork)) {
            Uninterruptibles.joinUninterruptibly(host, POLL);
            stopWhatHangs(Maps.filterValues(forks, Thread::isAlive).keySet(), hung);
          }
          Uninterruptibles.joinUninterruptibly(host, LAST_OUTPUT);
        });
    Children.stayIfShuttingDown();
    return forks.keySet().stream().map(fork -> outcome(fork, hung.contains(fork))).toList();
  }

  private static void host(Runner runner) {
    try {
      runner.run();
    } catch (RunnerException e) {
      throw new IllegalStateException(e); // It is printed, and the fork counts as crashed.
    }
  }

  /** A fork in which no side runs may be waiting for the other to end. */
  private void stopWhatHangs(Set<ForkListener> live, Set<ForkListener> hung) {
    for (ForkListener fork : live) {
      Optional<Side> side = fork.running();
      Duration limit = timeout.apply(fork.job, side);
      if (side.isEmpty()
          && live.stream()
              .anyMatch(other -> !hung.contains(other) && other.running().isPresent())) {
        fork.excuse();
      } else if (fork.silence().compareTo(limit) > 0) {
        hung.add(fork);
        fork.stop(limit);
      }
    }
  }

  private static Harvest outcome(ForkListener fork, boolean hung) {
    Optional<Crash> crash = fork.failure().map(reason -> new Crash(fork.running(), hung, reason));
    return new Harvest(fork.reports(), crash.isEmpty() ? fork.times().timings() : Map.of(), crash);
  }

  private static Options options(Launch launch, Path folder) throws IOException {
    return new OptionsBuilder()
        .include("^" + Pattern.quote(Sweep.BENCHMARK) + "$")
        .mode(Mode.SingleShotTime)
        .forks(1)
        .warmupIterations(launch.job.warmUpIterations())
        .measurementIterations(launch.job.measurementIterations())
        .addProfiler(CellProfiler.class, CellProfiler.optionFor(launch.job, folder))
        .jvmArgsPrepend(
            Stream.of(
                    ChildJvm.inheritedOptions(),
                    SameThreadExecutor.OPTIONS,
                    ChildJvm.PROMPT_END_OF_JMH,
                    List.of("-D" + VectorUse.NO_WARM_UP + "=true"),
                    LEFT_TO_C1)
                .flatMap(List::stream)
                .toArray(String[]::new))
        .jvmArgs(launch.jvmArgs.toArray(String[]::new))
        .shouldFailOnError(false)
        .build();
  }
}
