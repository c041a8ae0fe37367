package dev.rotakit.gate.rotation.measure;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.UncheckedExecutionException;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.rotation.plan.Side;
import dev.rotakit.gate.rotation.timing.Job;
import dev.rotakit.gate.rotation.timing.JobFolder;
import dev.rotakit.gate.rotation.timing.LoggedEvent;
import dev.rotakit.gate.rotation.timing.TimingMain;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.OutputTail;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Runs forks, and kills one whose heartbeat stops. Most of a fork is compiling, which takes one
 * processor. So two may warm up at once, but each measures while the other waits.
 */
final class WatchedJvm {
  record Launch(Job job, List<String> jvmArgs) {}

  /**
   * How a fork ended early.
   *
   * @param blamed the side that was running, if any
   */
  record Crash(Optional<Side> blamed, boolean hung, String reason) {}

  record Outcome(List<LoggedEvent> events, Optional<Crash> crash) {}

  private static final Duration POLL = Duration.ofMillis(25);

  /** Once a fork measures, we wake less often. Its end still wakes us at once. */
  private static final Duration QUIET_POLL = Duration.ofMillis(500);

  private final int atOnce;
  private final BiFunction<Job, Optional<Side>, Duration> timeout;

  /** A warm-up takes one permit, and a measurement takes all. */
  private final Semaphore machine;

  /** The timeout is for one step of a side, or of the harness. */
  WatchedJvm(int atOnce, BiFunction<Job, Optional<Side>, Duration> timeout) {
    this.atOnce = atOnce;
    this.timeout = timeout;
    this.machine = new Semaphore(atOnce, true);
  }

  /** The outcomes are in the order of the launches. */
  List<Outcome> runAll(List<Launch> launches) {
    ExecutorService threads = Executors.newFixedThreadPool(atOnce);
    try {
      List<Future<Outcome>> outcomes =
          launches.stream()
              .map(launch -> threads.submit(() -> TempFolder.during(path -> run(launch, path))))
              .toList();
      return outcomes.stream().map(Futures::getUnchecked).toList();
    } catch (UncheckedExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      threads.shutdownNow();
    }
  }

  private Outcome run(Launch launch, Path path) throws IOException {
    List<Side> sides = launch.job.sides();
    Function<JobFolder.Heartbeat, Duration> limit =
        beat -> timeout.apply(launch.job, running(sides, beat));
    JobFolder folder = JobFolder.holding(launch.job, path);
    OutputTail output = new OutputTail();
    int permits = 1;
    machine.acquireUninterruptibly();
    try (ChildJvm fork =
        new ChildJvm(launch.jvmArgs, TimingMain.class, List.of(path.toString()), output)) {
      Optional<Duration> hung = await(fork, folder, limit, true);
      if (hung.isEmpty() && folder.heartbeat().isWarm()) {
        machine.release();
        machine.acquireUninterruptibly(atOnce);
        permits = atOnce;
        fork.closeInput();
        hung = await(fork, folder, limit, false);
      }
      List<LoggedEvent> events = folder.events();
      if (events.contains(new LoggedEvent.Done())) {
        return new Outcome(events, Optional.empty());
      }
      String reason =
          hung.map(time -> "it hung and was stopped after " + time.toSeconds() + " s")
              .orElseGet(() -> "the fork crashed with exit code " + fork.exitCode());
      return new Outcome(
          events,
          Optional.of(
              new Crash(
                  running(sides, folder.heartbeat()), hung.isPresent(), reason + output.clause())));
    } finally {
      machine.release(permits);
    }
  }

  private static Optional<Side> running(List<Side> sides, JobFolder.Heartbeat heartbeat) {
    return heartbeat.side() < 0 ? Optional.empty() : Optional.of(sides.get(heartbeat.side()));
  }

  /** Waits for the fork's end, or its warm-up's. Returns the timeout that ran out, if one did. */
  private static Optional<Duration> await(
      ChildJvm fork,
      JobFolder folder,
      Function<JobFolder.Heartbeat, Duration> timeout,
      boolean untilWarm)
      throws IOException {
    JobFolder.Heartbeat last = folder.heartbeat();
    long changed = System.nanoTime();
    while (!(untilWarm && last.isWarm()) && !fork.endsWithin(untilWarm ? POLL : QUIET_POLL)) {
      JobFolder.Heartbeat now = folder.heartbeat();
      if (!now.equals(last)) {
        last = now;
        changed = System.nanoTime();
      } else if (System.nanoTime() - changed > timeout.apply(last).toNanos()) {
        return Optional.of(timeout.apply(last));
      }
    }
    return Optional.empty();
  }
}
