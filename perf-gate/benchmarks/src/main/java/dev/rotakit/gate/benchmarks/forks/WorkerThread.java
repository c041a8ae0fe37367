package dev.rotakit.gate.benchmarks.forks;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The thread that runs a fork's benchmark, as Linux sees it.
 *
 * <p>Each processor of a shared machine has its own neighbours, and one can be half as fast as the
 * next for seconds. A thread tends to stay where it is, so turns cancel that only if both sides'
 * threads are held on one processor. Sides that run at once swap theirs instead.
 *
 * @param processor where it last ran
 */
record WorkerThread(String id, long ticks, String processor) {
  /** Linux keeps 15 characters of a thread's name, and some JDKs fill those from both ends. */
  private static final int KEPT_OF_A_NAME = 7;

  /** Places in a thread's {@code stat} file, counted from after its name. */
  private static final int USER_TICKS = 11;

  private static final int PROCESSOR = 36;

  /** Empty where there is no {@code /proc}. */
  static Optional<Both<WorkerThread>> of(Both<Long> processes, String benchmark) {
    Both<Optional<WorkerThread>> workers = processes.map(process -> in(process, benchmark));
    return Optional.of(workers)
        .filter(both -> both.stream().allMatch(Optional::isPresent))
        .map(both -> both.map(Optional::orElseThrow));
  }

  static void holdTogether(Both<WorkerThread> workers) {
    hold(workers, workers.map(unused -> workers.baseline().processor));
  }

  /** For threads that run at once: each goes where the other was. */
  static void swap(Both<WorkerThread> workers) {
    if (workers.differIn(WorkerThread::processor)) {
      hold(workers, workers.swappedIf(true).map(WorkerThread::processor));
    }
  }

  private static void hold(Both<WorkerThread> workers, Both<String> processors) {
    workers.with(processors, WorkerThread::startHolding).stream()
        .flatMap(Optional::stream)
        .forEach(taskset -> taskset.onExit().join());
  }

  /** JMH names its workers after the benchmark. */
  private static Optional<WorkerThread> in(long process, String benchmark) {
    String name = "(" + Ascii.truncate(benchmark, KEPT_OF_A_NAME, "");
    List<WorkerThread> alike = new ArrayList<>();
    try (DirectoryStream<Path> threads =
        Files.newDirectoryStream(Path.of("/proc", Long.toString(process), "task"))) {
      for (Path thread : threads) {
        String stat = stat(thread);
        if (stat.contains(name)) {
          List<String> fields =
              Splitter.on(' ').splitToList(stat.substring(stat.lastIndexOf(')') + 2));
          alike.add(
              new WorkerThread(
                  String.valueOf(thread.getFileName()),
                  Long.parseLong(fields.get(USER_TICKS)),
                  fields.get(PROCESSOR)));
        }
      }
    } catch (IOException e) {
      return Optional.empty();
    }
    return alike.stream().max(Comparator.comparingLong(WorkerThread::ticks));
  }

  private static String stat(Path thread) {
    try {
      return Files.readString(thread.resolve("stat"), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      return ""; // It has just ended.
    }
  }

  private Optional<Process> startHolding(String on) {
    try {
      return Optional.of(
          new ProcessBuilder("taskset", "-pc", on, id)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start());
    } catch (IOException e) {
      return Optional.empty(); // The pair is then noisier, and no less fair.
    }
  }
}
