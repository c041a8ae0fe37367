package dev.rotakit.gate.rotation.measure;

import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.rotation.plan.Side;
import dev.rotakit.gate.rotation.timing.ForkEvent;
import dev.rotakit.gate.rotation.timing.ForkFolder;
import dev.rotakit.gate.rotation.timing.ForkMain;
import dev.rotakit.gate.rotation.timing.Job;
import dev.rotakit.gate.run.ChildJvm;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Runs one fork, and kills it if its heartbeat stops. */
final class ForkProcess {
  /**
   * How a fork ended early.
   *
   * @param blamed the side that was running, if any
   */
  record Crash(Optional<Side> blamed, boolean hung, String reason) {}

  record Outcome(List<ForkEvent> events, Optional<Crash> crash) {}

  private static final Duration POLL = Duration.ofMillis(200);

  private ForkProcess() {}

  /** The timeout is for one step of a side, or of the harness. */
  static Outcome run(Job job, List<String> jvmArgs, Function<Optional<Side>, Duration> timeout) {
    List<Side> sides = job.sides();
    return TempFolder.during(
        path -> {
          ForkFolder folder = ForkFolder.holding(job, path);
          Writer output = Writer.nullWriter();
          try (ChildJvm fork =
              new ChildJvm(
                  jvmArgs, ForkMain.class.getName(), List.of(path.toString()), output, output)) {
            Optional<Duration> hung =
                await(fork, folder, beat -> timeout.apply(running(sides, beat)));
            List<ForkEvent> events = folder.events();
            if (events.contains(new ForkEvent.Done())) {
              return new Outcome(events, Optional.empty());
            }
            String reason =
                hung.map(time -> "it hung and was stopped after " + time.toSeconds() + " s")
                    .orElseGet(() -> "the fork crashed with exit code " + fork.exitCode());
            return new Outcome(
                events,
                Optional.of(
                    new Crash(running(sides, folder.heartbeat()), hung.isPresent(), reason)));
          }
        });
  }

  private static Optional<Side> running(List<Side> sides, ForkFolder.Heartbeat heartbeat) {
    return heartbeat.side() < 0 ? Optional.empty() : Optional.of(sides.get(heartbeat.side()));
  }

  /** Returns the timeout that ran out, if the fork is still running. */
  private static Optional<Duration> await(
      ChildJvm fork, ForkFolder folder, Function<ForkFolder.Heartbeat, Duration> timeout)
      throws IOException {
    ForkFolder.Heartbeat last = folder.heartbeat();
    long changed = System.nanoTime();
    while (!fork.endsWithin(POLL)) {
      ForkFolder.Heartbeat now = folder.heartbeat();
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
