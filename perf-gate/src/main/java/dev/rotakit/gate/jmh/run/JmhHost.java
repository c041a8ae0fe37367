package dev.rotakit.gate.jmh.run;

import dev.rotakit.gate.jmh.harness.ForkRequest;
import dev.rotakit.gate.jmh.harness.HostMain;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.OutputTail;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/**
 * The JVM in which a side's own JMH starts forks, one at a time. It takes as long to start as a
 * fork does, so it stays until one of them fails.
 */
final class JmhHost implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(5);

  private final JmhSide side;
  private final OutputTail output = new OutputTail();
  private final ChildJvm jvm;

  JmhHost(JmhSide side, Path harness, Path temporary) {
    this.side = side;
    jvm =
        new ChildJvm(
            List.of(
                // It only passes messages, and its compiler would take a core from the fork.
                "-XX:TieredStopAtLevel=1",
                "-Djmh.ignoreLock=true",
                "-Djava.io.tmpdir=" + temporary),
            side.environment(),
            harness + File.pathSeparator + side.build().joined(),
            HostMain.class.getName(),
            List.of(),
            output,
            output);
  }

  boolean canRun(JmhSide other) {
    return !hasEnded()
        && side.build().equals(other.build())
        && side.environment().equals(other.environment());
  }

  /** Starts the fork whose {@link ForkRequest} is in this folder. */
  void start(Path folder) {
    output.clear();
    try {
      DataOutputStream input = new DataOutputStream(jvm.input());
      input.writeUTF(folder.toString());
      input.flush();
    } catch (IOException e) {
      // It has ended, which the fork finds out when it waits.
    }
  }

  /** False if that fork failed, or is still running. */
  boolean finishesWithin(Path folder, Duration time) {
    long deadline = System.nanoTime() + time.toNanos();
    while (!Files.exists(folder.resolve(ForkRequest.DONE))) {
      if (jvm.endsWithin(POLL) || System.nanoTime() > deadline) {
        return false;
      }
    }
    return true;
  }

  boolean hasEnded() {
    return jvm.endsWithin(Duration.ZERO);
  }

  /** Empty if it is still running after that time. */
  OptionalInt exitCodeWithin(Duration time) {
    return jvm.endsWithin(time) ? OptionalInt.of(jvm.exitCode()) : OptionalInt.empty();
  }

  /** The end of what the latest fork printed, as a clause for a reason. */
  String outputClause() {
    return output.clause();
  }

  @Override
  public void close() {
    jvm.close();
  }
}
