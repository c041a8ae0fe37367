package dev.rotakit.gate.jmh.reach;

import com.google.common.primitives.Ints;
import dev.rotakit.gate.code.Trace;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.list.ListedBenchmark;
import dev.rotakit.gate.jmh.run.JmhSettings;
import dev.rotakit.gate.jmh.run.JmhSide;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.Jvm;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Traces the benchmarks of one build, in as few JVMs as their options and their manners allow. */
final class Tracer implements AutoCloseable {
  private static final Duration STARTING_TIME = Duration.ofSeconds(30);

  private final JmhSettings settings;
  private @Nullable Connection open;

  Tracer(JmhSettings settings) {
    this.settings = settings;
  }

  /** The failure, if any, is not one that an earlier benchmark brought about. */
  TraceMain.Reply trace(JmhSide side) {
    ListedBenchmark benchmark = side.benchmark();
    List<String> options = settings.jvmArgsOf(side).all();
    if (open != null && !open.options.equals(options)) {
      close();
    }
    boolean isFirst = open == null;
    TraceMain.Reply reply;
    try {
      Connection connection = open == null ? new Connection(side.build(), options) : open;
      open = connection;
      reply = connection.ask(benchmark, settings.jmhArgsOf(side));
    } catch (SocketTimeoutException e) {
      close();
      return new TraceMain.Reply(Trace.NONE, "it took longer than --fork-timeout", false);
    } catch (IOException | ClassNotFoundException e) {
      reply = new TraceMain.Reply(Trace.NONE, "its JVM ended", false);
    }
    // The JDK keeps the providers that it has found, so the next trace would not show them.
    if (!reply.failure().isEmpty()
        || reply.leftThreads()
        || reply.trace().resources().stream().anyMatch(Selector.JDK_SERVICE.asMatchPredicate())) {
      close();
    }
    return reply.failure().isEmpty() || isFirst ? reply : trace(side);
  }

  @Override
  public void close() {
    if (open != null) {
      open.close();
      open = null;
    }
  }

  /** One JVM that runs {@link TraceMain}. */
  private final class Connection {
    final List<String> options;
    private final ChildJvm jvm;
    private final Socket socket;
    private final ObjectOutputStream out;
    private final ObjectInputStream in;

    Connection(BenchmarkBuild build, List<String> options) throws IOException {
      this.options = options;
      try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        jvm =
            new ChildJvm(
                Jvm.OURS.in(build.jvm().folder()),
                ChildJvm.ours(
                    Stream.concat(options.stream(), Stream.of("-Djmh.ignoreLock=true")).toList(),
                    TraceMain.class.getName(),
                    List.of(Integer.toString(server.getLocalPort()))),
                build.jvm().environment(),
                Writer.nullWriter(),
                Writer.nullWriter());
        try {
          socket = jvm.accept(server, STARTING_TIME);
          socket.setTcpNoDelay(true);
          out = new ObjectOutputStream(new BufferedOutputStream(socket.getOutputStream()));
          out.writeObject(build.classPath().stream().map(Path::toString).toArray(String[]::new));
          out.flush();
          in = new ObjectInputStream(new BufferedInputStream(socket.getInputStream()));
        } catch (IOException e) {
          jvm.close();
          throw e;
        }
      }
    }

    TraceMain.Reply ask(ListedBenchmark benchmark, JmhArgs args)
        throws IOException, ClassNotFoundException {
      JmhRow.Key key = benchmark.key();
      out.writeObject(
          new TraceMain.Request(
              key.benchmark(), key.mode(), key.params(), List.copyOf(args.words())));
      out.flush();
      socket.setSoTimeout(Ints.saturatedCast(settings.patience(benchmark).toMillis()));
      return (TraceMain.Reply) in.readObject();
    }

    void close() {
      jvm.close();
      try {
        socket.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
