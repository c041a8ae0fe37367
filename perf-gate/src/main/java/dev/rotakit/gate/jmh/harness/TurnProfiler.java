package dev.rotakit.gate.jmh.harness;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Makes a fork wait for its turn before each iteration. It is a profiler because JMH calls those
 * between iterations, outside its timing.
 */
public final class TurnProfiler implements InternalProfiler {
  static final String LISTENER = "rotakit-turns";

  private final Path folder;
  private final ForkRequest request;
  private final Semaphore turns = new Semaphore(0);
  private final JvmCounters counters = new JvmCounters();
  private final FlightRecording recording = new FlightRecording();

  /** Null in the host, which makes a profiler too and never calls it. */
  private @Nullable DataOutputStream gate;

  private @Nullable TurnReport last;
  private int done;
  private long tookNanos;
  private Wait wait = Wait.NONE;
  private long bytesAtStart;
  private long started;

  public TurnProfiler(String folder) throws IOException {
    this.folder = Path.of(folder);
    this.request = ForkRequest.readFrom(this.folder);
  }

  @Override
  public String getDescription() {
    return "Takes turns with another fork";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    // The first recording makes the JIT start afresh, so one runs through the warm-up too.
    if (request.records() && (done == 0 || done == request.turns().warmUp().count())) {
      recording.restart();
    }
    Hooks.asksScheduler = request.dividesIterations();
    Hooks.turn =
        Hooks.turn.next(
            tookNanos,
            request.turns().timeOf(done),
            request.written(),
            done == request.turns().count() - 1);
    if (request.collectsGarbage() && request.dividesIterations() && Hooks.turn.startsIteration()) {
      System.gc();
    }
    long waitStarted = System.nanoTime();
    long processorTime = counters.processorNanos();
    long otherThreads = counters.otherThreadsNanos();
    reportAndWait();
    wait =
        new Wait(
            System.nanoTime() - waitStarted,
            counters.processorNanos() - processorTime,
            counters.otherThreadsNanos() != otherThreads);
    Hooks.WORKERS.values().forEach(WorkerCounters::startTurn);
    bytesAtStart = counters.bytesOfOthers();
    started = System.nanoTime();
  }

  @Override
  public Collection<? extends Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    last = report(benchmark, result);
    done++;
    if (done == request.turns().count()) {
      if (request.records()) {
        recording.save(folder.resolve(ForkRequest.RECORDING));
      }
      reportAndWait(); // A JVM that ends would disturb the other side's last turn.
    }
    return List.of();
  }

  /** What JMH allocates around its loop is left out, since that comes with every turn. */
  private TurnReport report(BenchmarkParams benchmark, IterationResult result) {
    long otherBytes = counters.bytesOfOthers() - bytesAtStart;
    Usage loop = Usage.NONE;
    long fixtureBytes = 0;
    boolean ranFixture = false;
    for (WorkerCounters worker : Hooks.WORKERS.values()) {
      otherBytes -= worker.bytesInTurn();
      loop = loop.plus(worker.loop);
      fixtureBytes += worker.fixtureBytes;
      ranFixture |= worker.ranFixture;
    }
    otherBytes = Math.max(0, otherBytes);
    tookNanos = Math.max(1, loop.nanos() / benchmark.getThreads());
    // A fixture's helpers cannot be told from the loop's.
    return new TurnReport(
        Hooks.turn.iteration(),
        scores(benchmark, result),
        result.getMetadata().getMeasuredOps(),
        loop.plus(new Usage(0, 0, 0, ranFixture ? 0 : otherBytes)),
        fixtureBytes + (ranFixture ? otherBytes : 0),
        System.nanoTime() - started,
        wait,
        counters.threadsAtWork(tookNanos / 50));
  }

  /** An iteration that threw has none, and JMH reports why once we have returned. */
  private Map<String, Double> scores(BenchmarkParams benchmark, IterationResult result) {
    Map<String, Double> scores = new HashMap<>();
    if (result.getRawPrimaryResults().size() >= benchmark.getThreads()) {
      scores.put("", score(benchmark, result.getPrimaryResult()));
      for (String name : request.figures()) {
        Result<?> figure = result.getSecondaryResults().get(name);
        scores.put(name, figure == null ? Double.NaN : score(benchmark, figure));
      }
    }
    return scores;
  }

  private static double score(BenchmarkParams benchmark, Result<?> result) {
    if (result instanceof ScalarResult) {
      return result.getScore();
    }
    double unit = (double) benchmark.getTimeUnit().toNanos(1);
    return benchmark.getMode() == Mode.Throughput
        ? unit / result.getScore()
        : unit * result.getScore();
  }

  /** The first message is the largest heap and the process, and each later one a report. */
  private void reportAndWait() {
    try {
      if (gate == null) {
        gate = connect();
        gate.writeLong(Runtime.getRuntime().maxMemory());
        gate.writeLong(ProcessHandle.current().pid());
      } else {
        Objects.requireNonNull(last).writeTo(gate);
      }
      gate.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    turns.acquireUninterruptibly();
  }

  private DataOutputStream connect() throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), request.port());
    socket.setTcpNoDelay(true);
    Thread listener = new Thread(() -> listen(socket), LISTENER);
    listener.setDaemon(true);
    listener.start();
    Runtime.getRuntime().addShutdownHook(new Thread(HostMain::endChildren));
    return new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
  }

  /** On a thread of its own, so that even a fork that hangs ends with the gate. */
  private void listen(Socket socket) {
    try (InputStream in = socket.getInputStream()) {
      for (int turn = 0; in.read() >= 0; turn++) {
        turns.release();
        if (turn == request.turns().count()) {
          // A JVM delays its end by 300 ms for a thread that is reading, so watch the host instead.
          ProcessHandle.current().parent().ifPresent(host -> host.onExit().join());
          break;
        }
      }
    } catch (IOException e) {
      // A broken connection means the same as its end.
    }
    HostMain.halt();
  }
}
