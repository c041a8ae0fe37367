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
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/**
 * Makes a fork wait for its turn before each iteration. It is a profiler because JMH calls those
 * between iterations, outside its timing.
 */
public final class TurnProfiler implements InternalProfiler {
  private final Path folder;
  private final ForkRequest request;
  private final Semaphore turns = new Semaphore(0);
  private final JvmCounters counters = new JvmCounters();
  private final FlightRecording recording = new FlightRecording();

  /** Null in the host, which makes a profiler too and never calls it. */
  private @Nullable DataOutputStream gate;

  private @Nullable IterationReport last;
  private int done;
  private long waited;
  private long busy;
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
    if (request.records() && (done == 0 || done == request.warmUp().count())) {
      recording.restart();
    }
    long waitStarted = System.nanoTime();
    long processorTime = counters.processorNanos();
    reportAndWait();
    busy = counters.processorNanos() - processorTime;
    bytesAtStart = counters.allocatedBytes();
    started = System.nanoTime();
    waited = started - waitStarted;
  }

  @Override
  public Collection<? extends Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    long elapsed = System.nanoTime() - started;
    long bytes = counters.allocatedBytes() - bytesAtStart;
    last =
        new IterationReport(
            nanos(benchmark, result),
            result.getMetadata().getAllOps(),
            bytes,
            elapsed,
            waited,
            busy,
            counters.threadsAtWork(elapsed / 50));
    done++;
    if (done == request.iterations()) {
      if (request.records()) {
        recording.save(folder.resolve(ForkRequest.RECORDING));
      }
      reportAndWait(); // A JVM that ends would disturb the other side's last turn.
    }
    return List.of();
  }

  /** An iteration that threw has no score, and JMH reports why once we have returned. */
  private static double nanos(BenchmarkParams benchmark, IterationResult result) {
    if (result.getRawPrimaryResults().size() < benchmark.getThreads()) {
      return Double.NaN;
    }
    double unit = (double) benchmark.getTimeUnit().toNanos(1);
    double score = result.getPrimaryResult().getScore();
    return benchmark.getMode() == Mode.Throughput ? unit / score : unit * score;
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
    Thread listener = new Thread(() -> listen(socket), "rotakit-turns");
    listener.setDaemon(true);
    listener.start();
    return new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
  }

  /** On a thread of its own, so that even a fork that hangs ends with the gate. */
  private void listen(Socket socket) {
    try (InputStream in = socket.getInputStream()) {
      for (int turn = 0; in.read() >= 0; turn++) {
        turns.release();
        if (turn == request.iterations()) {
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
