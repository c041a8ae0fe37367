package dev.rotakit.gate.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotakit.gate.fork.WrongResult;
import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.plan.Cell;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs single JMH forks, each under a deadline, since JMH's own time-out only interrupts. */
public record Forks(long seed, Optional<Duration> timeout) {
  private static final TimeValue ITERATION = TimeValue.milliseconds(100);

  /** From here up one pass outlasts several iterations, so fewer are run. */
  private static final long LARGE_BYTES = 32L << 20;

  private static final Pattern CRASH_LINE =
      Pattern.compile("<forked VM failed.*>|<failure: VM prematurely.*>|Error occurred.*");

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Forks::killAll));
  }

  ChainedOptionsBuilder options(Class<?> benchmark, Cell cell, Build build, int fork) {
    boolean large = cell.bytes() >= LARGE_BYTES;
    long heap = Memory.heapBytes(cell) >> 20;
    return new OptionsBuilder()
        .include(Pattern.quote(benchmark.getName()))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .threads(1)
        .shouldFailOnError(true)
        .warmupIterations(large ? 1 : 3)
        .warmupTime(ITERATION)
        .measurementIterations(large ? 2 : 5)
        .measurementTime(ITERATION)
        // In a short fork, allocation would otherwise be timed as page faults.
        .jvmArgs("-Xms" + heap + "m", "-Xmx" + heap + "m", "-XX:+AlwaysPreTouch")
        .param("algorithm", cell.algorithm())
        .param("type", cell.type().toString())
        .param("bytes", Long.toString(cell.bytes()))
        .param("split", cell.split().toString())
        .param("build", build.encode())
        .param("seed", Long.toString(seed))
        .param("fork", Integer.toString(fork));
  }

  BenchmarkResult run(Options options, Cell cell) throws ForkFailure {
    // A slow algorithm on a large array needs about a second for each MiB.
    Duration deadline = timeout.orElse(Duration.ofSeconds(30 + 2 * (cell.bytes() >> 20)));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    Runner runner =
        new Runner(
            options,
            OutputFormatFactory.createFormatInstance(
                new PrintStream(log, true, UTF_8), VerboseMode.NORMAL));
    FutureTask<Collection<RunResult>> task = new FutureTask<>(runner::run);
    Thread thread = new Thread(task, "jmh");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(deadline.toMillis(), TimeUnit.MILLISECONDS).stream()
          .flatMap(run -> run.getBenchmarkResults().stream())
          .filter(
              result ->
                  result.getIterationResults().size() == options.getMeasurementIterations().get())
          .findFirst()
          .orElseThrow(() -> new ForkFailure("the fork gave no result", false));
    } catch (ExecutionException e) {
      throw explain(e, log.toString(UTF_8));
    } catch (TimeoutException | InterruptedException e) {
      // JMH lets go of its lock once the fork is gone, and the next fork needs that lock.
      while (thread.isAlive()) {
        killAll();
        Uninterruptibles.joinUninterruptibly(thread, Duration.ofMillis(100));
      }
      throw new ForkFailure(
          "the fork hung and was stopped after " + deadline.toSeconds() + " s", false);
    }
  }

  private static ForkFailure explain(Throwable failure, String log) {
    Throwable root = failure;
    while (root.getSuppressed().length > 0 || root.getCause() != null) {
      root =
          root.getSuppressed().length > 0
              ? root.getSuppressed()[0]
              : Objects.requireNonNull(root.getCause());
    }
    String message = String.valueOf(root.getMessage());
    if (root instanceof WrongResult) {
      return new ForkFailure(message, true);
    }
    if (message.contains("JMH lock")) {
      return new ForkFailure(
          "another JMH run is using this machine; try again when it has ended", false);
    }
    Matcher crash = CRASH_LINE.matcher(log);
    return new ForkFailure("the fork crashed: " + (crash.find() ? crash.group() : root), false);
  }

  private static void killAll() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }
}
