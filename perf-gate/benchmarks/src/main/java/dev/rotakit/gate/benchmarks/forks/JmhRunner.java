package dev.rotakit.gate.benchmarks.forks;

import dev.rotakit.gate.benchmarks.harness.FlightRecording;
import dev.rotakit.gate.benchmarks.harness.Hooks;
import dev.rotakit.gate.benchmarks.harness.HostMain;
import dev.rotakit.gate.benchmarks.harness.HostRequest;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.JmhOptions;
import dev.rotakit.gate.benchmarks.harness.JvmCounters;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.harness.Processes;
import dev.rotakit.gate.benchmarks.harness.Turn;
import dev.rotakit.gate.benchmarks.harness.TurnProfiler;
import dev.rotakit.gate.benchmarks.harness.WorkerCounters;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.run.ClassPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Runs each fork on its side's own JMH. */
public final class JmhRunner implements Forks {
  private static final List<Class<?>> HARNESS =
      List.of(
          JmhOptions.class,
          FlightRecording.class,
          HostRequest.class,
          HostMain.class,
          Hooks.class,
          Iterations.class,
          JvmCounters.class,
          Phases.class,
          Turn.class,
          TurnProfiler.class,
          Processes.class,
          WorkerCounters.class);

  private static final String FOR_JAVA_8 = "/META-INF/harness/";

  /** Iterations. A pilot is nearly all warm-up, and needs its sides on one processor too. */
  private static final int LONGEST_UNHELD = 30;

  /** So that each side has had both processors in any stretch as long as a short fork. */
  private static final int TURNS_TO_A_SWAP = 10;

  private final JmhSettings settings;
  private final Path temporary;
  private final Map<String, JmhHost> hostsByRole = new HashMap<>();

  private JmhRunner(JmhSettings settings, Path temporary) {
    this.settings = settings;
    this.temporary = temporary;
  }

  /**
   * Only the harness joins a side's class path, so that none of our libraries can clash with its
   * own.
   */
  public static <T> T with(JmhSettings settings, Function<JmhRunner, T> work) {
    return TempFolder.during(
        folder -> {
          JmhRunner runner = new JmhRunner(settings, folder);
          for (Class<?> type : HARNESS) {
            String name = type.getName().replace('.', '/');
            HookedClass.write(
                runner.harness(),
                name,
                ClassPaths.read(
                    Objects.requireNonNull(type.getResource(FOR_JAVA_8 + name + ".class"))));
          }
          try {
            return work.apply(runner);
          } finally {
            runner.hostsByRole.values().forEach(JmhHost::close);
          }
        });
  }

  private Path harness() {
    return temporary.resolve("harness");
  }

  @Override
  public JmhArgs jmhArgs() {
    return settings.jmhArgs();
  }

  @Override
  public Both<ForkResult> pair(Both<JmhSide> sides, Schedule schedule, int index) {
    boolean isSwapped = index % 2 == 1;
    Both<JmhSide> ordered = sides.swappedIf(isSwapped);
    return (schedule.kind() != Schedule.Kind.WHOLE_FORKS
            ? inTurns(ordered, schedule)
            : ordered.map(side -> alone(side, schedule)))
        .swappedIf(isSwapped);
  }

  /** In the order ABBA, so that a steady drift falls on both alike. */
  private Both<ForkResult> inTurns(Both<JmhSide> sides, Schedule schedule) {
    return TempFolder.during(
        folder -> {
          try (JmhFork a = start(sides.baseline(), schedule, folder, false);
              JmhFork b = start(sides.candidate(), schedule, folder, false)) {
            Both<JmhFork> forks = new Both<>(a, b);
            forks.stream().forEach(JmhFork::awaitStart);
            Phases turns = schedule.turns();
            int atOnce = schedule.warmsUpAtOnce() ? turns.warmUp().count() : 0;
            int alone =
                schedule.kind() == Schedule.Kind.PILOT && atOnce == 0
                    ? turns.measurement().count()
                    : 0;
            for (int i = 0; i < atOnce; i += TURNS_TO_A_SWAP) {
              if (schedule.kind() == Schedule.Kind.PILOT && i >= LONGEST_UNHELD) {
                workersOf(forks, sides).ifPresent(WorkerThread::swap);
              }
              int count = Math.min(TURNS_TO_A_SWAP, atOnce - i);
              forks.stream().forEach(fork -> fork.release(count));
              forks.stream().forEach(fork -> fork.awaitReports(count));
            }
            for (int i = atOnce; i < turns.count() - alone; i++) {
              // Not from the start, since a thread that the benchmark starts would be held too.
              if (i == Math.max(atOnce, Math.min(turns.warmUp().count(), LONGEST_UNHELD))) {
                workersOf(forks, sides).ifPresent(WorkerThread::holdTogether);
              }
              forks.swappedIf(i % 2 == 1).stream().forEach(JmhFork::takeTurn);
            }
            forks.stream().forEach(fork -> fork.takeTurns(alone));
            forks.stream().forEach(fork -> fork.release(1));
            return forks.map(JmhFork::outcome);
          }
        });
  }

  /** Empty unless each has just one. */
  private static Optional<Both<WorkerThread>> workersOf(Both<JmhFork> forks, Both<JmhSide> sides) {
    return forks.stream().allMatch(JmhFork::isSingleThreaded)
        ? WorkerThread.of(
            forks.map(JmhFork::process), sides.baseline().benchmark().key().benchmark())
        : Optional.empty();
  }

  @Override
  public ForkResult alone(JmhSide side, Schedule schedule) {
    return TempFolder.during(folder -> alone(side, schedule, folder, false));
  }

  /** Runs one fork under Flight Recorder, and hands the reader the recording and its turns. */
  public void record(JmhSide side, Schedule schedule, BiConsumer<Path, List<TurnReport>> reader) {
    TempFolder.during(
        folder -> {
          ForkResult outcome = alone(side, schedule, folder, true);
          reader.accept(
              folder.resolve(side.role()).resolve(HostRequest.RECORDING),
              outcome.turns().subList(schedule.turns().warmUp().count(), outcome.turns().size()));
          return outcome;
        });
  }

  private ForkResult alone(JmhSide side, Schedule schedule, Path folder, boolean records)
      throws IOException {
    try (JmhFork fork = start(side, schedule, folder, records)) {
      fork.awaitStart();
      fork.takeTurns(schedule.turns().count());
      fork.release(1);
      return fork.outcome();
    }
  }

  private JmhFork start(JmhSide side, Schedule schedule, Path parent, boolean records)
      throws IOException {
    return new JmhFork(
        side,
        schedule,
        settings,
        host(side),
        Files.createDirectory(parent.resolve(side.role())),
        records);
  }

  private JmhHost host(JmhSide side) throws IOException {
    JmhHost host = hostsByRole.get(side.role());
    if (host != null && host.canRun(side)) {
      return host;
    }
    JmhHost fresh = new JmhHost(side, settings.hostOptionsOf(side), harness(), temporary);
    hostsByRole.put(side.role(), fresh);
    if (host != null) {
      host.close();
    }
    return fresh;
  }
}
