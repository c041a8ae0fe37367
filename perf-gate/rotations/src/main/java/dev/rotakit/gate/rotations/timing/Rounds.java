package dev.rotakit.gate.rotations.timing;

import com.google.common.collect.Iterators;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The order of a fork's turns. All interleavings warm up together, and are then timed in shuffled
 * blocks, so that a busy spell does not fall on one alone.
 */
final class Rounds implements JobRun.Tasks {
  /** Fixed work: enough for the JIT's profiles to hold every type, and too little to compile it. */
  private static final int PROFILING_ROUNDS = 6;

  private static final long PROFILING_BYTES = 16 * 1024;

  /** The JIT goes by calls, so a few cells get more rounds than this, to make up the turns. */
  private static final int WARM_UP_ROUNDS = 16;

  private static final int WARM_UP_TURNS = 1200;

  /** About what the two turns of a round get through. */
  private static final long WARM_UP_BYTES = 2 << 20;

  private static final int BLOCKS = 5;

  /** Untimed turns of each side open a block, since other cells have had the caches meanwhile. */
  private static final int OPENING_TURNS = 2;

  /** Of one side in a round. */
  private static final long COLD_START_MATTERS_NANOS = 10_000_000;

  /** Untimed rounds that fit the turns anew, since another fork's warm-up has slowed this one's. */
  private static final int FITTING_ROUNDS = 2;

  private static final int MOST_ROUNDS = 4000;
  private static final int ENOUGH_ROUNDS = 10;

  /** A cell may take this many times its time to get enough rounds. */
  private static final int MOST_OVERRUN = 5;

  /** Makes some tasks, once those before them have ended. */
  private interface Step extends Supplier<List<Task>> {}

  private final Job.Time job;
  private final Function<Side, ObjIntConsumer<Object>> rotations;
  private final Random random;
  private final List<InterleavedRun> timed = new ArrayList<>();
  private final int[] rounds;

  Rounds(Job.Time job, Function<Side, ObjIntConsumer<Object>> rotations) {
    this.job = job;
    this.rotations = rotations;
    this.random = new Random(new SplittableRandom(job.seed() * 1_000_003 + job.fork()).nextLong());
    this.rounds = new int[job.interleavings().size()];
  }

  private List<InterleavedRun> runs(List<Interleaving> interleavings) {
    return interleavings.stream()
        .map(each -> new InterleavedRun(each, job, rotations, random))
        .toList();
  }

  private static <T> Iterator<Task> lazily(List<T> items, Function<T, Iterator<Task>> tasks) {
    return Iterators.concat(Iterators.transform(items.iterator(), tasks::apply));
  }

  private static Iterator<Task> inOrder(List<Step> steps) {
    return lazily(steps, step -> step.get().iterator());
  }

  static int mostWarmUpTurns(Job.Time job) {
    return PROFILING_ROUNDS * sidesIn(job.warmUps()) + warmUpRounds(job) * turnsInAWarmUpRound(job);
  }

  private static int warmUpRounds(Job.Time job) {
    return Math.max(WARM_UP_ROUNDS, WARM_UP_TURNS / turnsInAWarmUpRound(job));
  }

  private static int turnsInAWarmUpRound(Job.Time job) {
    return 2 * (sidesIn(job.interleavings()) + sidesIn(warmUpsToCompile(job)));
  }

  private static int sidesIn(List<Interleaving> interleavings) {
    return interleavings.stream().mapToInt(each -> each.sides().size()).sum();
  }

  /** Shows the JIT every element type. */
  private Iterator<Task> otherTypes() {
    return fixedWork(job.warmUps(), PROFILING_ROUNDS, PROFILING_BYTES);
  }

  /** What {@link #warmUp} runs besides the cells, for a caller that reports no times. */
  Iterator<Task> otherCells() {
    return Iterators.concat(
        otherTypes(), fixedWork(warmUpsToCompile(job), WARM_UP_ROUNDS, WARM_UP_BYTES));
  }

  private Iterator<Task> fixedWork(List<Interleaving> interleavings, int times, long bytes) {
    List<Step> steps = new ArrayList<>();
    List<InterleavedRun> runs = runs(interleavings);
    for (int round = 0; round < times; round++) {
      for (InterleavedRun run : runs) {
        int calls = (int) Math.max(1, bytes / run.interleaving.input().bytes());
        steps.add(() -> run.touch(calls));
      }
    }
    return inOrder(steps);
  }

  /** After the other types it runs the cells, smallest first. */
  @Override
  public Iterator<Task> warmUp() {
    List<Step> steps = new ArrayList<>();
    timed.addAll(runs(job.interleavings()));
    List<InterleavedRun> warming = new ArrayList<>(timed);
    warming.addAll(runs(warmUpsToCompile(job)));
    warming.sort(Comparator.comparingLong(run -> run.interleaving.input().bytes()));
    warming.forEach(run -> steps.add(() -> run.touch(1)));
    for (int round = 1; round < warmUpRounds(job); round++) {
      boolean isFirst = round == 1;
      warming.forEach(run -> steps.add(() -> warmUpRound(run, isFirst)));
    }
    return Iterators.concat(otherTypes(), inOrder(steps));
  }

  /** A slow cell's warm-up ends once a turn has compiled nothing. */
  private static List<Task> warmUpRound(InterleavedRun run, boolean isFirst) {
    if (!run.isSlow()) {
      return fittedRound(run, Job.MeasurementTime.SHORT_TURN_NANOS);
    }
    return !run.isHuge() && (isFirst || run.hasCompiled()) ? run.touch() : List.of();
  }

  private static List<Task> fittedRound(InterleavedRun run, long turnNanos) {
    run.resize((double) turnNanos);
    return run.round(InterleavedRun.Reporter.NONE);
  }

  /**
   * Large arrays get too few calls to be compiled, so a contender keeps its warm-ups on the types
   * that it is timed on. Compiling it for the others would take most of a fork.
   */
  private static List<Interleaving> warmUpsToCompile(Job.Time job) {
    Set<Object> wanted = new HashSet<>();
    for (Interleaving interleaving : job.interleavings()) {
      for (Side side : interleaving.sides()) {
        wanted.add(List.of(side.contender(), side.cell().type()));
        if (side.cell().type() == ElementType.MERGE_SORT) {
          wanted.add(List.of(side.contender(), ElementType.INT)); // For its few long ranges.
        }
      }
    }
    return job.warmUps().stream()
        .map(
            all ->
                all.keeping(side -> wanted.contains(List.of(side.contender(), side.cell().type()))))
        .filter(kept -> !kept.sides().isEmpty())
        .toList();
  }

  static int mostMeasuredTurns(Job.Time job) {
    return job.interleavings().stream()
        .mapToInt(
            each ->
                each.sides().size()
                    * (BLOCKS * OPENING_TURNS + 2 * (FITTING_ROUNDS + mostRounds(job, each))))
        .sum();
  }

  /**
   * Those that a cell's time takes if its turns have their usual length, and a quarter more for a
   * side whose turns are shorter.
   */
  private static int mostRounds(Job.Time job, Interleaving interleaving) {
    long usual =
        job.measurementTime().nanosPerSide(interleaving) / (2 * job.measurementTime().turnNanos());
    return (int)
        Math.max(
            Math.max(ENOUGH_ROUNDS, job.measurementTime().fewestRounds()),
            Math.min(usual + usual / 4, MOST_ROUNDS));
  }

  @Override
  public Iterator<Task> measurement() {
    List<Integer> all = IntStream.range(0, timed.size()).boxed().toList();
    Iterator<Task> tasks = lazily(all, this::fit);
    for (int block = 0; block < BLOCKS; block++) {
      int number = block;
      List<Integer> order = new ArrayList<>(all);
      Collections.shuffle(order, random);
      tasks = Iterators.concat(tasks, lazily(order, index -> block(index, number)));
    }
    return tasks;
  }

  /** Ends by choosing how many rounds it gets. */
  private Iterator<Task> fit(int index) {
    InterleavedRun run = timed.get(index);
    List<Step> steps = new ArrayList<>();
    for (int round = 0; round < FITTING_ROUNDS && !run.isSlow(); round++) {
      steps.add(() -> fittedRound(run, job.measurementTime().turnNanos()));
    }
    steps.add(
        () -> {
          rounds[index] = roundsFor(run);
          return List.of();
        });
    return inOrder(steps);
  }

  private int roundsFor(InterleavedRun run) {
    long fit =
        job.measurementTime().nanosPerSide(run.interleaving)
            * run.interleaving.sides().size()
            / run.roundNanos();
    // The faster of two turns says little if there are only a few of them.
    fit = Math.max(fit, Math.min(ENOUGH_ROUNDS, MOST_OVERRUN * fit));
    int fewest = job.measurementTime().fewestRounds() / (run.isHuge() ? 2 : 1);
    // Even, so that both sides of a pair open equally often.
    return (int) Math.max(fewest, Math.min(fit, mostRounds(job, run.interleaving)) / 2 * 2);
  }

  private Iterator<Task> block(int index, int block) {
    InterleavedRun run = timed.get(index);
    int share = rounds[index] * (block + 1) / BLOCKS - rounds[index] * block / BLOCKS;
    List<Step> steps = new ArrayList<>();
    if (share > 0) {
      run.moveData();
      if (run.roundNanos() / run.interleaving.sides().size() <= COLD_START_MATTERS_NANOS) {
        steps.addAll(Collections.nCopies(OPENING_TURNS, run::touch));
      }
    }
    Step round =
        () -> run.round((side, usage) -> Optional.of(new Report.Timed(index, side, block, usage)));
    steps.addAll(Collections.nCopies(share, round));
    return inOrder(steps);
  }
}
