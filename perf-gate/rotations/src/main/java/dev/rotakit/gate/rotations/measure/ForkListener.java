package dev.rotakit.gate.rotations.measure;

import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.rotations.timing.Job;
import dev.rotakit.gate.rotations.timing.Report;
import dev.rotakit.gate.rotations.timing.TurnResult;
import dev.rotakit.gate.rotations.timing.TurnTimes;
import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.run.OutputTail;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.format.OutputFormat;

/** Follows one fork, as JMH's host passes on each iteration and each line of output. */
final class ForkListener implements OutputFormat {
  /** JMH prints this, and then the stack trace of what the benchmark threw. */
  private static final String FAILURE = "<failure>";

  private static final String CRASH = "<forked VM failed with exit code ";

  final Job job;
  private final List<Side> sides;
  private final List<Report> reports = new ArrayList<>();
  private final TurnTimes times;
  private final OutputTail output = new OutputTail();
  private int iterationsLeft;
  private long heardAt = System.nanoTime();
  private Optional<TurnResult> latest = Optional.empty();
  private boolean hasThrown;

  /** The first that is known, to follow the name of the side. */
  private Optional<String> failure = Optional.empty();

  ForkListener(Job job) {
    this.job = job;
    sides = job.sides();
    times = new TurnTimes(job instanceof Job.Time time ? time.interleavings() : List.of());
    iterationsLeft = job.warmUpIterations() + job.measurementIterations();
  }

  @Override
  public synchronized void iterationResult(
      BenchmarkParams benchmark, IterationParams phase, int iteration, IterationResult result) {
    iterationsLeft--;
    heardAt = System.nanoTime();
    latest = TurnResult.in(result);
    Report report = latest.flatMap(TurnResult::report).orElse(null);
    if (report instanceof Report.Timed timed) {
      times.add(TurnResult.nanosOf(result), timed);
    } else if (report != null) {
      reports.add(report);
    }
  }

  /** JMH's own lines come here, and the fork's output as bytes. */
  @Override
  public synchronized void println(String line) {
    if (line.equals(FAILURE)) {
      hasThrown = true;
    } else if (hasThrown && !line.isBlank()) {
      fail(" threw " + line.lines().findFirst().orElseThrow());
    } else if (line.startsWith(CRASH)) {
      fail(": the fork crashed with exit code " + line.replaceAll("[^-\\d]", "") + output.clause());
    }
  }

  @Override
  public void write(byte[] bytes) {
    char[] text = new String(bytes, Machine.encoding()).toCharArray();
    output.write(text, 0, text.length);
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte});
  }

  private void fail(String how) {
    failure = failure.or(() -> Optional.of(how));
  }

  /** Ends the fork, which has not been heard of for this long. */
  synchronized void stop(Duration timeout) {
    fail(": it hung and was stopped after " + timeout.toSeconds() + " s" + output.clause());
    // A JVM that has not got as far as an iteration is known only as one of our children.
    latest
        .map(turn -> ProcessHandle.of(turn.process).stream())
        .orElseGet(() -> ProcessHandle.current().children())
        .forEach(
            fork -> {
              fork.descendants().forEach(ProcessHandle::destroyForcibly);
              fork.destroyForcibly();
            });
  }

  /** Its silence so far does not count. */
  synchronized void excuse() {
    heardAt = System.nanoTime();
  }

  synchronized Duration silence() {
    return Duration.ofNanos(System.nanoTime() - heardAt);
  }

  /** Whose iteration is under way, if anyone's. */
  synchronized Optional<Side> running() {
    return latest.filter(turn -> turn.nextSide >= 0).map(turn -> sides.get(turn.nextSide));
  }

  /** Why it ended before its last iteration, if it did. */
  synchronized Optional<String> failure() {
    return iterationsLeft == 0
        ? Optional.empty()
        : failure.or(
            () ->
                Optional.of(
                    (latest.isEmpty()
                            ? ": the fork did not start"
                            : ": the fork crashed with exit code 0")
                        + output.clause()));
  }

  synchronized List<Report> reports() {
    return List.copyOf(reports);
  }

  synchronized TurnTimes times() {
    return times;
  }

  @Override
  public void iteration(BenchmarkParams benchmark, IterationParams phase, int iteration) {}

  @Override
  public void startBenchmark(BenchmarkParams benchmark) {}

  @Override
  public void endBenchmark(BenchmarkResult result) {}

  @Override
  public void startRun() {}

  @Override
  public void endRun(Collection<RunResult> results) {}

  @Override
  public void print(String text) {}

  @Override
  public void verbosePrintln(String line) {}

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
