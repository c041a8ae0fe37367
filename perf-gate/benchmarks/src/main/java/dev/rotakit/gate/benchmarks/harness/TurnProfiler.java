package dev.rotakit.gate.benchmarks.harness;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.ToLongFunction;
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
  private final HostRequest request;
  private final Semaphore turns = new Semaphore(0);
  private final JvmCounters counters = new JvmCounters();
  private final FlightRecording recording = new FlightRecording();

  /** Null in the host, which makes a profiler too and never calls it. */
  private @Nullable DataOutputStream gate;

  /** The report of the last turn, until it is sent. */
  private final ByteArrayOutputStream report = new ByteArrayOutputStream();

  private int done;
  private long tookNanos;
  private long waitNanos;
  private long processorInWait;
  private boolean otherThreadsRanInWait;
  private long bytesAtStart;
  private long started;

  public TurnProfiler(String folder) throws IOException {
    this.folder = Paths.get(folder);
    this.request = HostRequest.readFrom(this.folder);
  }

  @Override
  public String getDescription() {
    return "Takes turns with another fork";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    // The first recording makes the JIT start afresh, so one runs through the warm-up too.
    if (request.records && (done == 0 || done == request.turns.warmUp().count())) {
      recording.restart();
    }
    Hooks.asksScheduler = request.dividesIterations();
    Hooks.turn =
        Hooks.turn.next(
            tookNanos,
            request.turns.timeOf(done),
            request.written,
            done == request.turns.count() - 1);
    if (request.collectsGarbage && request.dividesIterations() && Hooks.turn.startsIteration()) {
      System.gc();
    }
    long waitStarted = System.nanoTime();
    long processorTime = counters.processorNanos();
    long otherThreads = counters.otherThreadsNanos();
    reportAndWait();
    waitNanos = System.nanoTime() - waitStarted;
    processorInWait = counters.processorNanos() - processorTime;
    otherThreadsRanInWait = counters.otherThreadsNanos() != otherThreads;
    Hooks.WORKERS.values().forEach(WorkerCounters::startTurn);
    bytesAtStart = counters.bytesOfOthers();
    started = System.nanoTime();
  }

  @Override
  public Collection<? extends Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    try {
      writeReport(benchmark, result, new DataOutputStream(report));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    done++;
    if (done == request.turns.count()) {
      if (request.records) {
        recording.save(folder.resolve(HostRequest.RECORDING));
      }
      reportAndWait(); // A JVM that ends would disturb the other side's last turn.
      Processes.exitSoonAfter(Thread.currentThread());
    }
    return Collections.emptyList();
  }

  /**
   * In the order of the components of the gate's {@code TurnReport}, with the scores first. What
   * JMH allocates around its loop is left out, since that comes with every turn.
   */
  private void writeReport(BenchmarkParams benchmark, IterationResult result, DataOutput out)
      throws IOException {
    long otherBytes =
        Math.max(
            0, counters.bytesOfOthers() - bytesAtStart - ofAllWorkers(WorkerCounters::bytesInTurn));
    // A fixture's helpers cannot be told from the loop's.
    boolean ranFixture = Hooks.WORKERS.values().stream().anyMatch(worker -> worker.ranFixture);
    long loopNanos = ofAllWorkers(worker -> worker.loopNanos);
    tookNanos = Math.max(1, loopNanos / benchmark.getThreads());

    Map<String, Double> scores = scores(benchmark, result);
    out.writeInt(scores.size());
    for (Map.Entry<String, Double> score : scores.entrySet()) {
      out.writeUTF(score.getKey());
      out.writeDouble(score.getValue());
    }
    out.writeInt(Hooks.turn.iteration());
    out.writeLong(result.getMetadata().getMeasuredOps());
    out.writeLong(loopNanos);
    out.writeLong(ofAllWorkers(worker -> worker.processorNanos));
    out.writeLong(ofAllWorkers(worker -> worker.lostNanos));
    out.writeLong(ofAllWorkers(worker -> worker.loopBytes) + (ranFixture ? 0 : otherBytes));
    out.writeLong(ofAllWorkers(worker -> worker.fixtureBytes) + (ranFixture ? otherBytes : 0));
    out.writeLong(System.nanoTime() - started);
    out.writeLong(waitNanos);
    out.writeLong(processorInWait);
    out.writeBoolean(otherThreadsRanInWait);
    out.writeLong(counters.threadsAtWork(tookNanos / 50));
  }

  private static long ofAllWorkers(ToLongFunction<WorkerCounters> count) {
    return Hooks.WORKERS.values().stream().mapToLong(count).sum();
  }

  /** An iteration that threw has none, and JMH reports why once we have returned. */
  private Map<String, Double> scores(BenchmarkParams benchmark, IterationResult result) {
    Map<String, Double> scores = new HashMap<>();
    if (result.getRawPrimaryResults().size() >= benchmark.getThreads()) {
      scores.put("", score(benchmark, result.getPrimaryResult()));
      for (String name : request.figures) {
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

  /**
   * The first message is the password, the largest heap and the process, and each later one a
   * report.
   */
  private void reportAndWait() {
    try {
      if (gate == null) {
        gate = connect();
        gate.writeLong(request.password);
        gate.writeLong(Runtime.getRuntime().maxMemory());
        gate.writeLong(Processes.id());
      } else {
        report.writeTo(gate);
        report.reset();
      }
      gate.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    turns.acquireUninterruptibly();
  }

  private DataOutputStream connect() throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), request.port);
    socket.setTcpNoDelay(true);
    Thread listener = new Thread(() -> listen(socket), LISTENER);
    listener.setDaemon(true);
    listener.start();
    Runtime.getRuntime().addShutdownHook(new Thread(Processes::endChildren));
    return new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
  }

  /** On a thread of its own, so that even a fork that hangs ends with the gate. */
  private void listen(Socket socket) {
    try (InputStream in = socket.getInputStream()) {
      for (int turn = 0; in.read() >= 0; turn++) {
        turns.release();
        // A JVM delays its end by 300 ms for a thread that is reading, so watch the host instead.
        if (turn == request.turns.count() && Processes.awaitEndOfParent()) {
          break;
        }
      }
    } catch (IOException e) {
      // A broken connection means the same as its end.
    }
    Processes.halt();
  }
}
