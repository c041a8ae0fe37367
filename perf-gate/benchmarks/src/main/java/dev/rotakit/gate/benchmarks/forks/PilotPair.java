package dev.rotakit.gate.benchmarks.forks;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.judge.AllocationJudge;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.statistics.SignTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * What one pair of the pilot showed. Its JVMs ran the author's iterations in short turns, and then
 * each ran alone; or they ran those at once, and then took turns. All parts are from the same two
 * JVMs, so the JIT's luck cancels between them.
 */
final class PilotPair {
  /** As many as a short fork measures, so that blocks show how far one may stray. */
  private static final int TURNS_IN_A_BLOCK = 20;

  /** Keeps a change of a few bytes from counting as a large ratio. */
  private static final double FEW_BYTES = 100;

  /** A thread that wakes more rarely is a timer, and has no backlog to work off. */
  private static final double WAKE_UPS_IN_A_SECOND = 2;

  private static final double MOST_BUSY = 0.15;

  /** As much as the pauses of a collector may take. */
  private static final double MOST_WAITING = 0.15;

  /** About two standard errors. To follow a trend that is only noise takes ten times as long. */
  private static final double NOISE_IN_A_TREND = 3;

  /** A bisection takes the wrong half if it sees less than half, and noise needs room too. */
  private static final double MOST_OF_A_SLOWDOWN = 2.0 / 3;

  private final Schedule schedule;
  private final Both<ListedBenchmark> benchmarks;

  /** The turns through the author's iterations, and those after them. */
  private final Both<List<TurnReport>> course;

  private final Both<List<TurnReport>> tail;
  private final Both<TurnSample> written;
  private final Both<TurnSample> alone;
  private final Both<TurnSample> inTurns;

  PilotPair(Both<JmhSide> sides, Schedule schedule, Both<ForkResult> forks) {
    this.schedule = schedule;
    int count = schedule.turns().warmUp().count();
    benchmarks = sides.map(JmhSide::benchmark);
    Both<List<TurnReport>> all =
        forks.map(fork -> fork.turns().stream().map(PilotPair::withoutLostTime).toList());
    course = all.map(turns -> turns.subList(0, count));
    written = benchmarks.with(course.map(schedule::measured), TurnSample::ofWhole);
    tail = all.map(turns -> turns.subList(count, turns.size()));
    alone = schedule.warmsUpAtOnce() ? written : part(tail);
    inTurns = schedule.warmsUpAtOnce() ? part(tail) : written;
  }

  /** A busy machine would otherwise pass for lumps. */
  private static TurnReport withoutLostTime(TurnReport turn) {
    Usage loop = turn.loop();
    double kept = 1 - (double) loop.lostNanos() / (double) Math.max(1, loop.nanos());
    return new TurnReport(
        turn.iteration(),
        Map.copyOf(Maps.transformValues(turn.scores(), score -> score * kept)),
        turn.operations(),
        loop,
        turn.fixtureBytes(),
        turn.elapsed(),
        turn.before(),
        turn.threads());
  }

  private Both<TurnSample> part(Both<List<TurnReport>> turns) {
    return new Both<>(
        TurnSample.ofPart(
            benchmarks.baseline(), turns.baseline(), course.baseline(), schedule.written()),
        TurnSample.ofPart(
            benchmarks.candidate(), turns.candidate(), course.candidate(), schedule.written()));
  }

  private Both<TurnSample> part(int from, int to) {
    return part(course.map(turns -> turns.subList(from, to)));
  }

  Both<WarmUpCurve> curves() {
    return course.map(WarmUpCurve::new);
  }

  boolean hasSettled() {
    return curves().stream().allMatch(WarmUpCurve::hasSettled);
  }

  /** Whether each side computed on one thread. Two that wait may be waiting for each other. */
  boolean isSolitary() {
    return written.stream()
        .allMatch(
            side ->
                side.waitingShare() < MOST_WAITING
                    && SignTest.percentile(side.turns(), TurnReport::threads, 90) <= 1);
  }

  /** Whether a fork with only these first turns would be warm, and tell the same story. */
  boolean showsNothingAfter(Phases turns, JudgedFigures judged) {
    return curves().stream().allMatch(curve -> curve.coldTurns() <= turns.warmUp().count())
        && trend(judged) == 0
        && Collections.disjoint(
            distortions(turns, judged).keySet(),
            Set.of(Distortion.GROWTH, Distortion.LATE_BYTES, Distortion.LUMPS));
  }

  /**
   * Of the total times in the measured iterations, or of the bytes if those are judged and worse.
   */
  double ratio(String figure, JudgedFigures judged) {
    double ofBytes =
        (bytes(written.candidate()) - allocationNoise(written))
            / Math.max(1, bytes(written.baseline()));
    return Math.max(
        Math.exp(gap(written, log(figure, Timing::totalPerOperation))),
        judged.allocation() ? ofBytes : 0);
  }

  /** Empty unless a side gets work done, at no cost to its score, while it waits for its turn. */
  Optional<String> workWhileWaiting() {
    for (List<TurnReport> turns :
        (schedule.warmsUpAtOnce() ? tail : curves().map(WarmUpCurve::late)).stream().toList()) {
      List<Wait> waits = turns.stream().map(TurnReport::before).toList();
      double nanos = waits.stream().mapToDouble(Wait::nanos).sum();
      if (waits.stream().filter(Wait::otherThreadsRan).count()
          > Math.max(2, WAKE_UPS_IN_A_SECOND * nanos / 1e9)) {
        return Optional.of("its other threads go on while it waits");
      }
      // In a short pilot the JIT is still at work now and then, so there most waits must be busy.
      boolean isLasting =
          schedule.warmsUpAtOnce()
              || nanos > 2e9
              || (nanos > 1e8 && SignTest.percentile(waits, Wait::processorNanos, 25) > 0);
      if (isLasting && waits.stream().mapToDouble(Wait::processorNanos).sum() > MOST_BUSY * nanos) {
        return Optional.of("its JVM keeps using the processor while it waits");
      }
    }
    return Optional.empty();
  }

  /**
   * Those that are larger than this pair's noise, and on which a verdict could depend.
   *
   * @param shortFork the turns that a short fork would have
   * @return the size of each, which is positive if it hides a slowdown and negative if it feigns
   *     one
   */
  Map<Distortion, Double> distortions(Phases shortFork, JudgedFigures judged) {
    Map<Distortion, Double> found = new EnumMap<>(Distortion.class);
    Both<TurnSample> early = measuredBy(shortFork);
    List<Gap> gaps = new ArrayList<>();
    for (String figure : judged.times()) {
      ToDoubleFunction<TurnSample> steady = log(figure, Timing::steadyPerOperation);
      ToDoubleFunction<TurnSample> total = log(figure, Timing::totalPerOperation);
      gaps.add(
          Gap.beyond(
              Distortion.GROWTH,
              gap(written, steady),
              gap(early, steady),
              noiseOfAShortFork(steady)));
      gaps.add(Gap.beyond(Distortion.LUMPS, gap(written, total), gap(written, steady), 0));
      gaps.add(
          Gap.beyond(Distortion.TIME_ALONE, gap(alone, total), gap(inTurns, total), drift(total)));
    }
    if (!judged.times().isEmpty()) {
      ToDoubleFunction<TurnSample> waiting = TurnSample::waitingShare;
      gaps.add(
          Gap.beyond(
              Distortion.WAITING_ALONE,
              gap(alone, waiting),
              gap(inTurns, waiting),
              drift(waiting)));
    }
    if (judged.allocation()) {
      ToDoubleFunction<TurnSample> bytes = part -> Math.log(bytes(part) + 1);
      gaps.add(
          new Gap(
              Distortion.LATE_BYTES,
              gap(written, bytes),
              gap(early, bytes),
              bytesGap(written, early)));
      gaps.add(
          new Gap(
              Distortion.BYTES_ALONE,
              gap(alone, bytes),
              gap(inTurns, bytes),
              bytesGap(alone, inTurns)));
    }
    gaps.stream()
        .filter(each -> judged.dependsOn(each.faithful, each.quick, each.excess))
        .forEach(each -> found.merge(each.kind, each.excess, Math::max));
    return found;
  }

  /** The logarithm of one ratio, as plain JMH would measure it and as a short fork would. */
  private record Gap(Distortion kind, double faithful, double quick, double excess) {
    static Gap beyond(Distortion kind, double faithful, double quick, double noise) {
      return new Gap(kind, faithful, quick, PilotPair.beyond(faithful - quick, noise));
    }
  }

  /** Whether a short fork would do to tell a commit with these slowdowns from one without. */
  boolean showsMostOfEachSlowdown(Phases shortFork, JudgedFigures judged) {
    Both<TurnSample> early = measuredBy(shortFork);
    return Stream.concat(
            judged.times().stream().map(figure -> log(figure, Timing::totalPerOperation)),
            Stream.<ToDoubleFunction<TurnSample>>of(part -> Math.log(bytes(part) + 1))
                .filter(unused -> judged.allocation()))
        .filter(figure -> gap(written, figure) > Math.log1p(judged.tolerance()))
        .allMatch(figure -> gap(early, figure) > MOST_OF_A_SLOWDOWN * gap(written, figure));
  }

  private Both<TurnSample> measuredBy(Phases shortFork) {
    return shortFork.count() < course.baseline().size()
        ? part(shortFork.warmUp().count(), shortFork.count())
        : written;
  }

  /**
   * Whether a ratio moves on late in the pair, as with a state that never stops growing. A time
   * must do so from each quarter to the next, and by more than its noise.
   *
   * @return 1 if it rises, -1 if it falls, and else 0
   */
  int trend(JudgedFigures judged) {
    int quarter = course.baseline().size() / 4;
    if (quarter == 0) {
      return 1;
    }
    List<Both<TurnSample>> late =
        IntStream.range(1, 4).mapToObj(i -> part(i * quarter, (i + 1) * quarter)).toList();
    double least = judged.margin() * 2 / 3;
    double change = judged.allocation() ? beyond(bytesGap(late.get(2), late.get(0)), least) : 0;
    for (String figure : judged.times()) {
      ToDoubleFunction<TurnSample> steady = log(figure, Timing::steadyPerOperation);
      double first = gap(late.get(1), steady) - gap(late.get(0), steady);
      double second = gap(late.get(2), steady) - gap(late.get(1), steady);
      if (change == 0 && first * second > 0) {
        change = beyond(first + second, least + NOISE_IN_A_TREND * noiseOfAShortFork(steady));
      }
    }
    return (int) Math.signum(change);
  }

  /** The machine's drift cancels only between sides that take turns. */
  private double drift(ToDoubleFunction<TurnSample> figure) {
    List<Both<TurnSample>> blocks = blockStarts().mapToObj(this::block).toList();
    double variance =
        StatUtils.variance(blocks.stream().map(Both::baseline).mapToDouble(figure).toArray())
            + StatUtils.variance(
                blocks.stream().map(Both::candidate).mapToDouble(figure).toArray());
    return Math.sqrt(variance);
  }

  /**
   * From each block to the next, so that growth is not taken for noise; or to the same place in the
   * next iteration, for growth that a fixture resets.
   */
  private double noiseOfAShortFork(ToDoubleFunction<TurnSample> figure) {
    List<TurnReport> turns = course.baseline();
    int middle = turns.get(turns.size() / 2).iteration();
    int inAnIteration = (int) turns.stream().filter(turn -> turn.iteration() == middle).count();
    return IntStream.of(blockSize(), inAnIteration)
        .mapToObj(
            lag ->
                blockStarts()
                    .filter(from -> from >= lag)
                    .mapToDouble(
                        from -> Math.abs(gap(block(from), figure) - gap(block(from - lag), figure)))
                    .toArray())
        .filter(steps -> steps.length > 0)
        .mapToDouble(steps -> StatUtils.percentile(steps, 25))
        .min()
        .orElse(0);
  }

  /** In all but the first third, which may be cold. */
  private IntStream blockStarts() {
    int count = course.baseline().size();
    return IntStream.iterate(
        count / 3, from -> from + blockSize() <= count, from -> from + blockSize());
  }

  private Both<TurnSample> block(int from) {
    return part(from, from + blockSize());
  }

  private int blockSize() {
    return Ints.constrainToRange(course.baseline().size() / 12, 1, TURNS_IN_A_BLOCK);
  }

  /** By how much more the candidate's allocation rises in one part than in another. */
  private static double bytesGap(Both<TurnSample> one, Both<TurnSample> other) {
    double noise = Math.max(allocationNoise(one), allocationNoise(other));
    ToDoubleFunction<TurnSample> scaled = part -> Math.log(bytes(part) + FEW_BYTES + 10 * noise);
    // A rise that JMH's own bytes hide in short turns counts in full.
    double rise = gap(one, PilotPair::bytes);
    return rise > allocationNoise(one) && rise < allocationNoise(other)
        ? rise / Math.max(1, bytes(one.baseline()))
        : gap(one, scaled) - gap(other, scaled);
  }

  private static double allocationNoise(Both<TurnSample> part) {
    return AllocationJudge.STRAY_BYTES
        + part.stream().mapToDouble(TurnSample::allocationNoise).max().orElseThrow();
  }

  private static double bytes(TurnSample part) {
    return part.timing("").map(Timing::bytesPerOperation).orElse(Double.NaN);
  }

  private static ToDoubleFunction<TurnSample> log(String figure, ToDoubleFunction<Timing> nanos) {
    return part -> Math.log(part.timing(figure).map(nanos::applyAsDouble).orElse(Double.NaN));
  }

  private static double gap(Both<TurnSample> part, ToDoubleFunction<TurnSample> figure) {
    return figure.applyAsDouble(part.candidate()) - figure.applyAsDouble(part.baseline());
  }

  private static double beyond(double difference, double noise) {
    return Math.signum(difference) * Math.max(0, Math.abs(difference) - noise);
  }
}
