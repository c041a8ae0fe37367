package dev.rotakit.gate.rotations.timing;

import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.run.ParentWatch;
import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.IterationType;

/**
 * Gives a fork its job, and adds to each of JMH's results whose turn it was, what that allocated,
 * and how long it waited for a processor.
 */
public final class CellProfiler implements InternalProfiler {
  /** JMH makes both the profiler and the benchmark, so this is how they meet. */
  private static @Nullable JobRun run;

  private final Path jobFile;

  /** Forks that start together warm up together, and then each measures alone. */
  private @Nullable FileLock machine;

  /** JMH's host makes one too, and never calls it. */
  public CellProfiler(String jobFile) {
    this.jobFile = Path.of(jobFile);
  }

  /** Returns the profiler's option. Forks whose jobs are in one folder take turns to measure. */
  public static String optionFor(Job job, Path folder) throws IOException {
    Path file = Files.createTempFile(folder, "job", "");
    try (OutputStream bytes = Files.newOutputStream(file);
        ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(job);
    }
    return file.toString();
  }

  /** Empty in a fork that was started without this profiler. */
  public static Optional<Turns> turns() {
    return Optional.ofNullable(run);
  }

  @Override
  public String getDescription() {
    return "Tells the turns of many cells apart";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    try {
      if (machine == null) {
        ParentWatch.haltWithParent(jobFile.resolveSibling(""));
        machine =
            FileChannel.open(
                    jobFile.resolveSibling("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE)
                .lock(0, Long.MAX_VALUE, /* shared= */ true);
        start(jobFile);
      } else if (machine.isShared() && iteration.getType() == IterationType.MEASUREMENT) {
        machine.release();
        machine = machine.channel().lock();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void start(Path jobFile) throws IOException {
    // JMH would copy what a plugin prints to the host's own output, where our verdict goes.
    System.setOut(
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, Machine.encoding()));
    System.setErr(
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, Machine.encoding()));
    try (InputStream file = Files.newInputStream(jobFile)) {
      Job job = (Job) new ObjectInputStream(new BufferedInputStream(file)).readObject();
      JobRun.Tasks tasks =
          job instanceof Job.Time time
              ? new Rounds(time, new Drivers()::rotation)
              : new Inspector((Job.Inspect) job);
      run = new JobRun(job, tasks, new Counters.Real());
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }

  @Override
  public Collection<? extends Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    if (result.getRawPrimaryResults().isEmpty()) {
      return List.of(); // It threw, and JMH ends the fork.
    }
    JobRun ours = Objects.requireNonNull(run);
    Optional<Report> report = ours.endIteration(TurnResult.nanosOf(result));
    return List.of(new TurnResult(report.orElse(null), ours.nextSide()));
  }
}
