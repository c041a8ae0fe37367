package dev.rotakit.gate.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotakit.gate.fork.Entry;
import dev.rotakit.gate.fork.ForkBenchmark;
import dev.rotakit.gate.fork.Job;
import dev.rotakit.gate.fork.Mailbox;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.plan.Side;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH fork and watches its pulse, since JMH's own time-out only interrupts. */
final class Forks {
  /**
   * How a fork ended early.
   *
   * @param blamed the side that was running, if any
   */
  record Death(Optional<Side> blamed, boolean hung, String reason) {}

  record Outcome(List<Entry> entries, Optional<Death> death) {}

  private static final Duration POLL = Duration.ofMillis(200);

  private static final Pattern CRASH_LINE =
      Pattern.compile("<forked VM failed.*>|<failure: VM prematurely.*>|Error occurred.*");

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Forks::killAll));
  }

  private Forks() {}

  /** Patience is how long one step of a side, or of the harness, may take. */
  static Outcome run(Job job, List<String> jvmArgs, Function<Optional<Side>, Duration> patience) {
    try (Mailbox box = Mailbox.holding(job)) {
      ByteArrayOutputStream log = new ByteArrayOutputStream();
      FutureTask<?> task = new FutureTask<>(runner(box, jvmArgs, log)::run);
      Thread thread = new Thread(task, "jmh");
      thread.setDaemon(true);
      thread.start();
      List<Side> sides = job.sides();
      Optional<Duration> hung = await(thread, box, pulse -> patience.apply(running(sides, pulse)));
      List<Entry> entries = box.entries();
      if (entries.contains(new Entry.Done())) {
        return new Outcome(entries, Optional.empty());
      }
      String reason =
          hung.map(time -> "it hung and was stopped after " + time.toSeconds() + " s")
              .orElseGet(() -> explain(task, log.toString(UTF_8)));
      return new Outcome(
          entries, Optional.of(new Death(running(sides, box.pulse()), hung.isPresent(), reason)));
    } catch (IOException e) {
      throw BadInput.of(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  private static Runner runner(Mailbox box, List<String> jvmArgs, ByteArrayOutputStream log) {
    return new Runner(
        new OptionsBuilder()
            .include(Pattern.quote(ForkBenchmark.class.getName()))
            .mode(Mode.SingleShotTime)
            .forks(1)
            .threads(1)
            .shouldFailOnError(true)
            .warmupIterations(0)
            .measurementIterations(ForkBenchmark.ITERATIONS)
            .timeout(TimeValue.days(1))
            .jvmArgs(jvmArgs.toArray(String[]::new))
            .param("mailbox", box.folder().toUri().toString())
            .build(),
        OutputFormatFactory.createFormatInstance(
            new PrintStream(log, true, UTF_8), VerboseMode.NORMAL));
  }

  private static Optional<Side> running(List<Side> sides, Mailbox.Pulse pulse) {
    return pulse.side() < 0 ? Optional.empty() : Optional.of(sides.get(pulse.side()));
  }

  /** Returns the patience that ran out, if the fork had to be killed. */
  private static Optional<Duration> await(
      Thread jmh, Mailbox box, Function<Mailbox.Pulse, Duration> patience) throws IOException {
    Mailbox.Pulse last = box.pulse();
    long changed = System.nanoTime();
    try {
      while (jmh.isAlive()) {
        Mailbox.Pulse now = box.pulse();
        if (!now.equals(last)) {
          last = now;
          changed = System.nanoTime();
        } else if (System.nanoTime() - changed > patience.apply(last).toNanos()) {
          return Optional.of(patience.apply(last));
        }
        Uninterruptibles.joinUninterruptibly(jmh, POLL);
      }
      return Optional.empty();
    } finally {
      // JMH lets go of its lock once the fork is gone, and the next fork needs that lock.
      while (jmh.isAlive()) {
        killAll();
        Uninterruptibles.joinUninterruptibly(jmh, POLL);
      }
    }
  }

  private static String explain(FutureTask<?> ended, String log) {
    Matcher crash = CRASH_LINE.matcher(log);
    if (crash.find()) {
      return "the fork crashed: " + crash.group();
    }
    try {
      Uninterruptibles.getUninterruptibly(ended);
      return "the fork crashed: it exited without a result";
    } catch (ExecutionException e) {
      Throwable root = e;
      while (root.getSuppressed().length > 0 || root.getCause() != null) {
        root =
            root.getSuppressed().length > 0
                ? root.getSuppressed()[0]
                : Objects.requireNonNull(root.getCause());
      }
      return String.valueOf(root.getMessage()).contains("JMH lock")
          ? "another JMH run is using this machine; try again when it has ended"
          : "the fork crashed: " + root;
    }
  }

  private static void killAll() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }
}
