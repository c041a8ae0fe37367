package dev.rotakit.gate.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.TimeValue;

/** Has a side's own JMH run forks, one at a time. JMH calls the JVM that does so the host. */
public final class HostMain {
  private static final int MOST_FRAMES = 3;

  private HostMain() {}

  /** Its standard input names the folder of each {@link HostRequest}. It ends when a fork fails. */
  public static void main(String[] args) throws IOException, InterruptedException {
    BlockingQueue<Path> folders = new LinkedBlockingQueue<>();
    readInputInto(folders);
    while (true) {
      run(folders.take());
    }
  }

  private static void run(Path folder) throws IOException {
    try {
      new Runner(options(HostRequest.readFrom(folder), folder), onlyTheForksOutput()).run();
    } catch (RunnerException | CommandLineOptionException | RuntimeException | LinkageError e) {
      Files.write(folder.resolve(HostRequest.ERROR), describe(e).getBytes(UTF_8));
      System.exit(1);
    }
    Files.createFile(folder.resolve(HostRequest.DONE));
  }

  private static Options options(HostRequest request, Path folder)
      throws CommandLineOptionException {
    ChainedOptionsBuilder options =
        JmhOptions.of(request.benchmark, request.mode, request.params, request.jmhArgs)
            .forks(1)
            .warmupIterations(request.turns.warmUp().count())
            .warmupTime(time(request.turns.warmUp()))
            .measurementIterations(request.turns.measurement().count())
            .measurementTime(time(request.turns.measurement()))
            .jvmArgsPrepend(request.jvmArgs.get(0).toArray(new String[0]))
            .jvmArgs(request.jvmArgs.get(1).toArray(new String[0]))
            .jvmArgsAppend(request.jvmArgs.get(2).toArray(new String[0]))
            .addProfiler(TurnProfiler.class, folder.toString())
            .resultFormat(ResultFormatType.JSON)
            .result(folder.resolve(HostRequest.RESULT).toString());
    if (request.dividesIterations()) {
      options.shouldDoGC(false); // It sleeps for 400 ms, so the profiler collects instead.
    }
    if (request.countsCalls) {
      options.warmupBatchSize(1).measurementBatchSize(1);
    }
    return options.build();
  }

  private static TimeValue time(Iterations iterations) {
    long micros = iterations.time().toNanos() / 1000;
    return micros == 0
        ? TimeValue.NONE
        : micros % 1000 == 0
            ? TimeValue.milliseconds(micros / 1000)
            : TimeValue.microseconds(micros);
  }

  /** JMH's log would bury what the benchmark prints, and writing it would disturb the next turn. */
  private static OutputFormat onlyTheForksOutput() {
    return (OutputFormat)
        Proxy.newProxyInstance(
            OutputFormat.class.getClassLoader(),
            new Class<?>[] {OutputFormat.class},
            (proxy, method, args) -> {
              if (method.getName().equals("write")) {
                System.out.write(
                    args[0].getClass().isArray()
                        ? (byte[]) args[0]
                        : new byte[] {((Integer) args[0]).byteValue()});
                System.out.flush();
              }
              return null;
            });
  }

  /** The benchmark's own exception, out of JMH's wrappers, with its root cause and its place. */
  private static String describe(Throwable thrown) {
    Throwable own = thrown;
    while (own.getClass().getName().startsWith("org.openjdk.jmh.")) {
      Throwable inner = own.getSuppressed().length > 0 ? own.getSuppressed()[0] : own.getCause();
      if (inner == null) {
        break;
      }
      own = inner;
    }
    String message = String.valueOf(own.getMessage());
    if (message.startsWith("Forked VM failed")) {
      return message.replace("Forked VM failed", "its JVM ended");
    }
    if (message.contains("VM prematurely exited")) {
      return "its JVM ended early, through System.exit or a signal";
    }
    Throwable root = own;
    for (int depth = 0; root.getCause() != null && depth < 20; depth++) {
      root = root.getCause();
    }
    return own + (root.equals(own) ? "" : ", caused by " + root) + place(root);
  }

  /** Its first frames that are neither the JDK's nor JMH's. */
  private static String place(Throwable thrown) {
    List<String> frames = new ArrayList<>();
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getClassName().endsWith("_jmhTest") || frames.size() == MOST_FRAMES) {
        break;
      }
      if (!frame.getClassName().matches("(java|jdk|sun)\\..*")) {
        frames.add(" at " + frame);
      }
    }
    return String.join("", frames);
  }

  /** The gate holds the other end, which closes even if it is killed outright. */
  private static void readInputInto(BlockingQueue<Path> folders) {
    Thread watcher =
        new Thread(
            () -> {
              try {
                DataInputStream input = new DataInputStream(System.in);
                while (true) {
                  folders.add(Paths.get(input.readUTF()));
                }
              } catch (IOException ended) {
                Processes.halt();
              }
            });
    watcher.setDaemon(true);
    watcher.start();
  }
}
