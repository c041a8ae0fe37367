package dev.rotakit.gate.jmh.reach;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.code.Trace;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.run.ClassPaths;
import dev.rotakit.gate.run.ParentWatch;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The JVM that traces the benchmarks of one build, one after another. It times nothing. */
public final class TraceMain {
  /** One benchmark to trace. */
  record Request(String benchmark, String mode, Map<String, String> params, List<String> jmhArgs)
      implements Serializable {}

  /**
   * What came of it.
   *
   * @param failure empty if it ran
   * @param leftThreads whether they would run on into the next trace
   */
  record Reply(Trace trace, String failure, boolean leftThreads) implements Serializable {}

  private static final Duration LAST_THREADS = Duration.ofMillis(200);

  private TraceMain() {}

  /**
   * Its argument is the port on the loopback interface that gives it the class path, and then
   * requests.
   */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    ParentWatch.haltWithParent();
    try (Socket gate = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(args[0]))) {
      gate.setTcpNoDelay(true);
      ObjectInputStream in = new ObjectInputStream(gate.getInputStream());
      ObjectOutputStream out =
          new ObjectOutputStream(new BufferedOutputStream(gate.getOutputStream()));
      out.flush();
      List<Path> classPath = Stream.of((String[]) in.readObject()).map(Path::of).toList();
      // A benchmark that compiles code at run time takes its class path from here.
      System.setProperty("java.class.path", new BenchmarkBuild(classPath).joined());
      BuildFiles build = new BuildFiles(classPath);
      JmhLoader jmh = new JmhLoader(ClassPaths.urls(classPath), build);
      Map<String, Optional<byte[]>> probed = new ConcurrentHashMap<>();
      while (true) {
        Request request = (Request) in.readObject();
        Properties properties = (Properties) System.getProperties().clone();
        try (TracingLoader loader =
            new TracingLoader(
                jmh,
                name ->
                    probed.computeIfAbsent(
                        name, unused -> build.classFile(name).map(Probes::addedTo)))) {
          String failure = run(request, jmh, loader);
          boolean leftThreads = hasThreads(loader);
          out.writeObject(new Reply(loader.trace(), failure, leftThreads));
        }
        out.reset();
        out.flush();
        System.setProperties(properties);
      }
    }
  }

  private static String run(Request request, JmhLoader jmh, TracingLoader loader) {
    Thread.currentThread().setContextClassLoader(loader);
    try {
      jmh.loadClass(BriefRun.class.getName())
          .getMethod("run", String.class, String.class, Map.class, List.class)
          .invoke(null, request.benchmark, request.mode, request.params, request.jmhArgs);
      return "";
    } catch (ReflectiveOperationException | LinkageError e) {
      Throwable root = Throwables.getRootCause(e);
      return String.valueOf(
          root.getSuppressed().length > 0
              ? Throwables.getRootCause(root.getSuppressed()[0])
              : root);
    } finally {
      Thread.currentThread().setContextClassLoader(ClassLoader.getSystemClassLoader());
    }
  }

  /** A thread has the context class loader of the one that started it. */
  private static boolean hasThreads(TracingLoader loader) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> loader.equals(thread.getContextClassLoader()))
        .anyMatch(
            thread -> {
              Uninterruptibles.joinUninterruptibly(thread, LAST_THREADS);
              return thread.isAlive();
            });
  }
}
