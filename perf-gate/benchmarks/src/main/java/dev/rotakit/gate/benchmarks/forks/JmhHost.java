package dev.rotakit.gate.benchmarks.forks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rotakit.gate.benchmarks.harness.HostMain;
import dev.rotakit.gate.benchmarks.harness.HostRequest;
import dev.rotakit.gate.run.ArgumentFile;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.OutputTail;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The JVM in which a side's own JMH starts forks, one at a time. It takes as long to start as a
 * fork does, so it stays until one of them fails.
 */
final class JmhHost implements AutoCloseable {
  static final Duration POLL = Duration.ofMillis(5);

  /** Every process that a fork starts inherits it, and keeps it when its parent is gone. */
  private static final String MARK = "ROTAKIT_HOST";

  private final JmhSide side;
  private final OutputTail output = new OutputTail();
  private final Path hooked;
  private final ChildJvm jvm;

  JmhHost(JmhSide side, List<String> options, Path harness, Path temporary) throws IOException {
    this.side = side;
    hooked = Files.createTempDirectory(temporary, side.role());
    List<String> all = new ArrayList<>(options);
    // It only passes messages, and its compiler would take a core from the fork.
    all.add("-XX:TieredStopAtLevel=1");
    all.addAll(List.of("-Djmh.ignoreLock=true", "-Djava.io.tmpdir=" + temporary));

    all.addAll(
        classPath(
            String.join(
                File.pathSeparator, harness.toString(), hooked.toString(), side.build().joined())));
    all.add(HostMain.class.getName());
    jvm = new ChildJvm(side.build().jvm(), all, Map.of(MARK, mark()), output, output);
  }

  private List<String> classPath(String joined) throws IOException {
    if (!side.build().jvm().readsArgumentFiles()) {
      return List.of("-cp", joined);
    }
    Path file = Files.write(hooked.resolveSibling(mark() + ".args"), ArgumentFile.of(joined));
    return ArgumentFile.options(file.toString(), joined);
  }

  private String mark() {
    return String.valueOf(hooked.getFileName());
  }

  boolean canRun(JmhSide other) {
    return !hasEnded() && side.build().equals(other.build());
  }

  /** Starts the fork whose {@link HostRequest} is in this folder. */
  void start(JmhSide next, Path folder) throws IOException {
    HookedClass.write(next, hooked);
    output.clear();
    try {
      DataOutputStream input = new DataOutputStream(jvm.input());
      input.writeUTF(folder.toString());
      input.flush();
    } catch (IOException e) {
      // It has ended, which the fork finds out when it waits.
    }
  }

  /** Returns when the fork has connected. */
  Socket accept(ServerSocket server, long password, Duration patience) throws IOException {
    return jvm.accept(server, password, patience);
  }

  /** False if that fork failed, or is still running. */
  boolean finishesWithin(Path folder, Duration time) {
    long deadline = System.nanoTime() + time.toNanos();
    while (!Files.exists(folder.resolve(HostRequest.DONE))) {
      if (jvm.endsWithin(POLL) || System.nanoTime() > deadline) {
        return false;
      }
    }
    return true;
  }

  /**
   * Ends what is left of a fork and its child processes, which could hold the host's pipes open. A
   * fork ends its own children unless it crashes; orphans can be found only on Linux.
   */
  void endOrphans() {
    ProcessHandle.allProcesses()
        .filter(process -> process.pid() != jvm.pid() && hasOurMark(process))
        .forEach(ProcessHandle::destroyForcibly);
  }

  private boolean hasOurMark(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc", Long.toString(process.pid()), "environ"), ISO_8859_1)
          .contains(MARK + "=" + mark() + "\0");
    } catch (IOException e) {
      return false;
    }
  }

  boolean hasEnded() {
    return jvm.endsWithin(Duration.ZERO);
  }

  /** Empty if it is still running. */
  OptionalInt exitCode() {
    return hasEnded() ? OptionalInt.of(jvm.exitCode()) : OptionalInt.empty();
  }

  /** The end of what the latest fork printed, as a clause for a reason. */
  String outputClause() {
    return output.clause();
  }

  @Override
  public void close() {
    jvm.close();
    endOrphans();
  }
}
