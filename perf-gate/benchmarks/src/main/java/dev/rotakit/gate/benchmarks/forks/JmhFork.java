package dev.rotakit.gate.benchmarks.forks;

import com.google.common.primitives.Ints;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotakit.gate.benchmarks.harness.HostRequest;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.JmhJvmArgs;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.run.ChildJvm;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One fork, seen from the gate. It runs an iteration only when it is given a turn. */
final class JmhFork implements AutoCloseable {
  /** Without the first two, samples are pinned on the wrong method wherever one was inlined. */
  private static final List<String> RECORDING_OPTIONS =
      List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints");

  private static final Duration LAST_WORDS = Duration.ofSeconds(10);

  private final JmhSide side;
  private final Schedule schedule;
  private final Path folder;
  private final Duration patience;
  private final List<TurnReport> reports = new ArrayList<>();
  private final ServerSocket server;
  private final long password = new SecureRandom().nextLong();
  private final JmhHost host;
  private @Nullable Socket socket;
  private long mostHeap;
  private long process;
  private boolean hasChildProcess;

  JmhFork(
      JmhSide side,
      Schedule schedule,
      JmhSettings settings,
      JmhHost host,
      Path folder,
      boolean records)
      throws IOException {
    this.side = side;
    this.schedule = schedule;
    this.host = host;
    this.folder = folder;
    this.patience = settings.patience(side.benchmark());
    server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    request(settings, records).writeTo(folder);
    host.start(side, folder);
  }

  /** The fork's options are all spelt out, since it would otherwise inherit the host's. */
  private HostRequest request(JmhSettings settings, boolean records) {
    ListedBenchmark benchmark = side.benchmark();
    JmhArgs args = settings.jmhArgsOf(side);
    JmhJvmArgs options = settings.jvmArgsOf(side);
    List<String> first = new ArrayList<>(ChildJvm.inheritedOptions());
    first.addAll(options.prepend());

    List<String> last = new ArrayList<>(options.append());
    if (records) {
      last.addAll(RECORDING_OPTIONS);
      last.add("-XX:FlightRecorderOptions=stackdepth=512,repository=" + folder);
    }
    JmhRow.Key key = benchmark.key();
    return new HostRequest(
        key.benchmark(),
        key.mode(),
        key.params(),
        args.words(),
        List.of(first, options.middle(), last),
        schedule.turns(),
        schedule.written(),
        side.figures(),
        benchmark.countsCalls(),
        args.collectsGarbage(),
        server.getLocalPort(),
        password,
        records);
  }

  /** Returns when the fork is waiting for its first turn. */
  void awaitStart() {
    try {
      socket = host.accept(server, password, patience.plus(LAST_WORDS));
      socket.setTcpNoDelay(true);
      DataInput hello = input(patience.plus(LAST_WORDS));
      mostHeap = hello.readLong();
      process = hello.readLong();
    } catch (IOException e) {
      throw failure();
    }
  }

  void takeTurn() {
    release(1);
    awaitReport();
  }

  /** Of turns that it has been released for. */
  void awaitReports(int count) {
    for (int i = 0; i < count; i++) {
      awaitReport();
    }
  }

  private void awaitReport() {
    Duration allowed = patience.plus(schedule.turns().timeOf(reports.size()));
    try {
      reports.add(TurnReport.readFrom(input(allowed)));
      if (reports.size() == 2) {
        hasChildProcess =
            ProcessHandle.of(process).stream()
                .flatMap(ProcessHandle::children)
                .findAny()
                .isPresent();
      }
    } catch (SocketTimeoutException e) {
      throw stuck(
          "hung: an iteration did not end within %s s. If it needs longer, pass --fork-timeout; if it waits for JMH's interrupt, --jmh-args=\"-to 1s -wi 2 -w 1s -r 1s\""
              .formatted(allowed.toSeconds()));
    } catch (IOException e) {
      throw failure();
    }
  }

  void takeTurns(int count) {
    for (int i = 0; i < count; i++) {
      takeTurn();
    }
  }

  long process() {
    return process;
  }

  /**
   * Whether one thread has done all the work since the first iteration, which holds the trial's
   * setup.
   */
  boolean isSingleThreaded() {
    return side.benchmark().key().threads() == 1
        && reports.size() > 1
        && reports.stream().skip(1).allMatch(report -> report.threads() <= 1);
  }

  /** Ends so many of the fork's waits: for its next turn, or after the last for leave to end. */
  void release(int count) {
    try {
      Objects.requireNonNull(socket).getOutputStream().write(new byte[count]);
    } catch (IOException e) {
      throw failure();
    }
  }

  ForkResult outcome() {
    if (!endsWithin(patience.plus(LAST_WORDS))) {
      throw failure();
    }
    Results results;
    try {
      results = Results.read(folder.resolve(HostRequest.RESULT));
    } catch (BadInput e) {
      throw new SideFailure(side, "gave a result that cannot be read: " + e.getMessage());
    }
    if (results.rows().isEmpty()) {
      throw new SideFailure(side, "gave no result" + host.outputClause());
    }
    return new ForkResult(List.copyOf(reports), results, mostHeap, hasChildProcess);
  }

  /** Waits for its JVM and then for its host. False if it failed, or is still running. */
  private boolean endsWithin(Duration time) {
    long deadline = System.nanoTime() + time.toNanos();
    while (isAlive() && System.nanoTime() < deadline) {
      Uninterruptibles.sleepUninterruptibly(JmhHost.POLL);
    }
    if (isAlive()) {
      return false;
    }
    if (socket != null) {
      host.endOrphans();
    }
    return host.finishesWithin(folder, LAST_WORDS);
  }

  private boolean isAlive() {
    return socket != null && ProcessHandle.of(process).filter(ProcessHandle::isAlive).isPresent();
  }

  private DataInput input(Duration allowed) throws IOException {
    Socket open = Objects.requireNonNull(socket);
    open.setSoTimeout(Ints.saturatedCast(allowed.toMillis()));
    return new DataInputStream(open.getInputStream());
  }

  /** With no memory left, a fork may be unable to tell its host so. */
  private SideFailure stuck(String how) {
    String output = host.outputClause();
    return new SideFailure(
        side,
        (output.contains(OutOfMemoryError.class.getSimpleName()) ? "ran out of memory" : how)
            + output);
  }

  private SideFailure failure() {
    boolean jmhSawNoError = endsWithin(LAST_WORDS);
    OptionalInt exitCode = host.exitCode();
    if (exitCode.isEmpty() && !jmhSawNoError) {
      return stuck("hung between iterations");
    }
    String error;
    try {
      error = Files.readString(folder.resolve(HostRequest.ERROR));
    } catch (IOException e) {
      error =
          "its JVM ended with exit code %s before the benchmark did%s"
              .formatted(exitCode.orElse(0), jmhSawNoError ? ", as through Runtime.halt" : "");
    }
    String all = error + host.outputClause();
    return new SideFailure(
        side,
        "failed: "
            + all
            + (all.contains(UnsupportedClassVersionError.class.getSimpleName())
                ? ". Point JAVA_HOME at a newer JDK, or compile with a lower --release"
                : ""));
  }

  @Override
  public void close() throws IOException {
    if (!host.finishesWithin(folder, Duration.ZERO)) {
      host.close();
    }
    server.close();
    if (socket != null) {
      socket.close();
    }
  }
}
