package dev.rotakit.gate.benchmarks.forks;

import com.google.common.collect.Lists;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.results.TimingSum;
import dev.rotakit.gate.statistics.SignTest;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;

/**
 * Some turns of one fork, from which it makes the sample that the judge takes.
 *
 * @param iterations the turns of each
 * @param isWritten whether those are the author's iterations, which JMH would average
 * @param fixtureBytes what the fixtures allocate for each operation
 */
public record TurnSample(
    ListedBenchmark benchmark,
    List<List<TurnReport>> iterations,
    boolean isWritten,
    double fixtureBytes) {

  /** What counting may add to a thread's turn; more where JMH keeps samples, within its loop. */
  private static final double STRAY_BYTES = 256;

  private static final double STRAY_BYTES_OF_SAMPLES = 32 << 10;

  /** The measured turns of a fork. */
  public static TurnSample of(ListedBenchmark benchmark, Schedule schedule, List<TurnReport> all) {
    List<TurnReport> measured = schedule.measured(all);
    return schedule.kind() == Schedule.Kind.SHORT_FORKS
        ? ofPart(benchmark, measured, all, schedule.written())
        : ofWhole(benchmark, measured);
  }

  /** Turns that fill the author's iterations. */
  static TurnSample ofWhole(ListedBenchmark benchmark, List<TurnReport> turns) {
    return new TurnSample(
        benchmark,
        byIteration(turns),
        true,
        sum(turns, TurnReport::fixtureBytes) / Math.max(1, sum(turns, TurnReport::operations)));
  }

  /**
   * Turns that start and end anywhere. Their halves stand for iterations, and the fixtures' bytes
   * are spread over the operations that a whole iteration would have.
   */
  static TurnSample ofPart(
      ListedBenchmark benchmark, List<TurnReport> turns, List<TurnReport> all, Phases written) {
    // The first iteration's fixtures load classes too.
    double fixtures =
        byIteration(all).stream()
            .mapToDouble(iteration -> sum(iteration, TurnReport::fixtureBytes))
            .min()
            .orElseThrow();
    double operations =
        sum(turns, TurnReport::operations)
            * (double) written.measurement().time().toNanos()
            * benchmark.key().threads()
            / sum(turns, turn -> turn.loop().nanos());
    int half = (turns.size() + 3) / 4 * 2;
    return new TurnSample(
        benchmark, Lists.partition(turns, half), false, fixtures / Math.max(1, operations));
  }

  private static List<List<TurnReport>> byIteration(List<TurnReport> turns) {
    return List.copyOf(
        turns.stream()
            .collect(
                Collectors.groupingBy(TurnReport::iteration, TreeMap::new, Collectors.toList()))
            .values());
  }

  /**
   * Two turns in a row are a round, whose faster one gives the steady time. A turn that is a whole
   * iteration has no partner, so all of its time is steady.
   *
   * @param figure the name of a group's method or of a counter, or empty for the score
   * @return empty if JMH has no such figure, or a score of zero
   */
  public Optional<Timing> timing(String figure) {
    if (turns().isEmpty()
        || turns().stream()
            .anyMatch(turn -> !(nanos(turn) > 0) || Double.isNaN(turn.score(figure)))) {
      return Optional.empty();
    }
    double calls = benchmark.features().counters().contains(figure) ? 1 : callsInAnOperation();
    TimingSum sum = new TimingSum();
    for (List<TurnReport> iteration : iterations) {
      // A counter that stays at zero is taken to reach one, which understates its time.
      boolean neverCounts = iteration.stream().allMatch(turn -> count(turn, figure) == 0);
      double bytes = bytesForEach(iteration);
      for (List<TurnReport> round : rounds(iteration)) {
        double nanos = sum(round, this::nanos);
        double count =
            neverCounts
                ? (double) round.size() / iteration.size()
                : sum(round, turn -> count(turn, figure));
        double fastest = round.stream().mapToDouble(turn -> turn.score(figure)).min().orElseThrow();
        double steady = count == 0 ? nanos : Math.min(nanos, count * fastest);
        sum.addRound(count / calls, nanos, steady, nanos - steady, count * bytes);
      }
      sum.endIteration();
    }
    if (isWritten && (benchmark.is(Mode.AverageTime) || benchmark.is(Mode.SingleShotTime))) {
      sum.weighIterationsAlike();
    }
    return Optional.of(sum.timing(0));
  }

  /** An odd turn joins the last round, since it is often a lump that ends an iteration. */
  private static List<List<TurnReport>> rounds(List<TurnReport> iteration) {
    int count = Math.max(1, iteration.size() / 2);
    return IntStream.range(0, count)
        .mapToObj(i -> iteration.subList(2 * i, i == count - 1 ? iteration.size() : 2 * i + 2))
        .toList();
  }

  /** The mean count of an iteration, and at least one, since nothing has a ratio to none. */
  public double events(String counter) {
    return Math.max(1, sum(turns(), turn -> turn.score(counter)) / iterations.size());
  }

  /**
   * The time that JMH's score stands for, which leaves out {@code Level.Invocation} fixtures. An
   * average over threads of which one was held up would stand for more than they had.
   */
  private double nanos(TurnReport turn) {
    return Math.min(turn.nanos() * (double) turn.operations(), (double) turn.loop().nanos());
  }

  private double count(TurnReport turn, String figure) {
    return nanos(turn) / turn.score(figure);
  }

  private double bytesForEach(List<TurnReport> iteration) {
    return sum(iteration, turn -> turn.loop().bytes())
            / Math.max(1, sum(iteration, TurnReport::operations))
        + fixtureBytes;
  }

  private int callsInAnOperation() {
    return benchmark.countsCalls() ? benchmark.batchSize() : 1;
  }

  /** The bytes for an operation by which the count of allocation may be off. */
  public double allocationNoise() {
    return (benchmark.is(Mode.SampleTime) ? STRAY_BYTES_OF_SAMPLES : STRAY_BYTES)
        * benchmark.key().threads()
        * callsInAnOperation()
        / Math.max(1, SignTest.percentile(turns(), TurnReport::operations, 50));
  }

  /** The share of its own time in which a thread slept, waited or was stopped. */
  double waitingShare() {
    double own = sum(turns(), turn -> turn.loop().nanos() - turn.loop().lostNanos());
    return 1 - sum(turns(), turn -> turn.loop().processorNanos()) / Math.max(1, own);
  }

  List<TurnReport> turns() {
    return iterations.stream().flatMap(List::stream).toList();
  }

  private static double sum(List<TurnReport> turns, ToDoubleFunction<TurnReport> amount) {
    return turns.stream().mapToDouble(amount).sum();
  }
}
