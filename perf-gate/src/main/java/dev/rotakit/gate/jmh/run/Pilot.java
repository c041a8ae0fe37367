package dev.rotakit.gate.jmh.run;

import com.google.common.base.Ascii;
import com.google.common.collect.Comparators;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.jmh.harness.Iterations;
import dev.rotakit.gate.jmh.harness.Phases;
import dev.rotakit.gate.jmh.list.Features;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.run.Machine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.annotations.Mode;

/**
 * Runs a benchmark before any fork counts, to choose the quickest kind of fork that measures what
 * plain JMH would.
 */
public final class Pilot {
  /**
   * What the pilot chose.
   *
   * @param stretch the longest that any fork runs
   * @param reason why short forks would not do, or empty
   * @param ratios those of the first pair, or of one set aside if higher, by the names of its
   *     times; none if turns distort them
   * @param rough the quickest schedule that showed most of each slowdown
   */
  public record Plan(
      Schedule schedule,
      Stretch stretch,
      String reason,
      Map<String, Double> ratios,
      Schedule rough) {
    /** For a run that only looks for the slowdown which this pilot has met. */
    public Plan forAnEstimate() {
      return new Plan(rough, stretch, reason, ratios, rough);
    }
  }

  /**
   * What the gate judges of a benchmark.
   *
   * @param times the names of its figures, with the empty one for the score
   * @param tolerance the narrowest of them all, as a fraction
   */
  public record Judged(
      List<String> times,
      boolean allocation,
      boolean percentiles,
      double tolerance,
      boolean expectsAGain) {
    /** A ratio may be off by this much without another kind of fork. */
    double margin() {
      return Doubles.constrainToRange(0.3 * tolerance, 0.01, 0.05);
    }

    /**
     * Whether a verdict could depend on which of two ratios is measured. It cannot if both are well
     * within the tolerance, or both far past it.
     *
     * @param excess by how much the faithful ratio is above the quick one, beyond their noise
     */
    boolean dependsOn(double faithfulLog, double quickLog, double excess) {
      double pastTheLimit = Math.min(faithfulLog, quickLog) - Math.log1p(tolerance);
      return Math.abs(excess) > Math.max(margin(), pastTheLimit / 10)
          && (expectsAGain
              || Math.max(faithfulLog, quickLog) > tolerance / 2
              || excess > tolerance);
    }
  }

  /** Short enough for the machine to be the same in both sides' turns. */
  public static final Duration TURN = Duration.ofMillis(20);

  public static final Duration MEASUREMENT = Duration.ofMillis(400);

  private static final Duration ALONE = Duration.ofSeconds(2);

  private static final Duration LONGEST_TURN = Duration.ofMillis(250);
  private static final Duration SPARE_WARM_UP = Duration.ofMillis(400);
  private static final double MOST_MEMORY = 0.8;
  private static final int MOST_PAIRS = 3;

  private final Forks runner;
  private final Both<JmhSide> sides;
  private final Judged judged;
  private final JmhArgs args;
  private Stretch stretch;
  private Stretch longest;
  private Duration turn;

  /** Only sides that each keep one processor busy, and no more, can. */
  private boolean runsAtOnce;

  /** A pair that ran at once and did not stand. It is still a witness. */
  private Optional<PilotPair> setAside = Optional.empty();

  public Pilot(Forks runner, Both<JmhSide> sides, Judged judged) {
    this.runner = runner;
    this.sides = sides;
    this.judged = judged;
    args = runner.jmhArgs();
    stretch = Stretch.of(sides, args);
    longest = stretch;
    turn = turnFor(Duration.ZERO);
  }

  /** Only a failure that recurs, and that plain JMH does not have, is put down to the turns. */
  public Plan run() {
    Optional<String> known = whyNoTurns(sides);
    if (known.isPresent()) {
      return wholeForks(known.get());
    }
    try {
      return tryTurns();
    } catch (SideFailure first) {
      runner.alone(first.in(sides), Schedule.wholeForks(stretch.watched()));
      try {
        tryTurns();
      } catch (SideFailure second) {
        return wholeForks(
            "it fails in short turns, or two of its JVMs cannot run at once (%s)"
                .formatted(Ascii.truncate(String.valueOf(first.getMessage()), 120, "...")));
      }
      throw first;
    }
  }

  /** As far as that is known before anything has run. */
  public static Optional<String> whyNoTurns(Both<JmhSide> sides) {
    for (JmhSide side : sides.stream().toList()) {
      Features features = side.benchmark().features();
      if (side.benchmark().is(Mode.SingleShotTime)) {
        return Optional.of("it runs in single-shot mode");
      }
      if (features.readsIterationParams()) {
        return Optional.of("it reads its IterationParams");
      }
      if (!Collections.disjoint(side.figures(), features.events())
          || (features.hasIterationFixtures()
              && !Collections.disjoint(side.figures(), features.counters()))) {
        return Optional.of("its counter is for a whole iteration");
      }
    }
    return Optional.empty();
  }

  private Plan tryTurns() {
    Optional<String> obstacle = tryEachAlone();
    if (obstacle.isPresent()) {
      return wholeForks(obstacle.get());
    }
    PilotPair pair = warmedUp();
    Optional<String> work = pair.workWhileWaiting();
    if (work.isPresent()) {
      if (pair.trend(judged) != 0 && haveOneTrend(pair, pair(1, false))) {
        follow(stretch.whole());
      }
      return wholeForks(work.get());
    }
    Stretch usual = Stretch.usual(sides, args);
    if (pair.showsNothingAfter(Schedule.longForks(usual.watched(), turn).turns(), judged)) {
      stretch = usual;
    }
    Phases shortFork = shortFork(pair);
    return plan(gravestDistortion(pair, shortFork), shortFork, pair);
  }

  /**
   * One that two pairs show, since noise does not strike twice alike. Before one is dismissed that
   * would hide a whole regression, a third pair is asked.
   */
  private Optional<Distortion> gravestDistortion(PilotPair first, Phases shortFork) {
    List<Map.Entry<Distortion, Double>> seen = new ArrayList<>();
    setAside.ifPresent(pair -> seen.addAll(pair.distortions(shortFork, judged).entrySet()));
    for (int index = 0; index < MOST_PAIRS; index++) {
      PilotPair pair = index == 0 ? first : pair(index, false);
      Map<Distortion, Double> now = pair.distortions(shortFork, judged);
      Optional<Distortion> gravest =
          seen.stream()
              .filter(one -> one.getValue() * now.getOrDefault(one.getKey(), 0.0) > 0)
              .map(Map.Entry::getKey)
              .min(Distortion.GRAVEST_FIRST);
      if (gravest.isPresent()) {
        if (haveOneTrend(index == 0 ? setAside.orElseThrow() : first, pair)) {
          follow(stretch.whole());
        }
        return gravest;
      }
      seen.addAll(now.entrySet());
      if (!hidesMuch(seen) && (index > 0 || now.isEmpty())) {
        break;
      }
    }
    return Optional.empty();
  }

  private void follow(Stretch longer) {
    stretch = longer;
    longest = longer;
  }

  private boolean haveOneTrend(PilotPair one, PilotPair other) {
    return one.trend(judged) * other.trend(judged) > 0;
  }

  private boolean hidesMuch(List<Map.Entry<Distortion, Double>> seen) {
    return seen.stream().anyMatch(one -> one.getValue() > judged.tolerance());
  }

  private Plan plan(Optional<Distortion> gravest, Phases shortFork, PilotPair first) {
    if (gravest.filter(kind -> kind.remedy == Schedule.Kind.WHOLE_FORKS).isPresent()) {
      return wholeForks(gravest.get().reason);
    }
    Schedule longForks = Schedule.longForks(stretch.watched(), turn);
    Schedule quickest =
        !judged.percentiles()
                && !args.measurement().isComplete()
                && shortFork.count() < longForks.turns().count()
            ? new Schedule(Schedule.Kind.SHORT_FORKS, shortFork, stretch.watched(), runsAtOnce)
            : longForks;
    return new Plan(
        gravest.isEmpty() ? quickest : longForks,
        longest,
        gravest.map(kind -> kind.reason).orElse(""),
        Maps.toMap(
            judged.times(),
            figure ->
                Math.max(
                    first.ratio(figure, judged),
                    setAside.map(pair -> pair.ratio(figure, judged)).orElse(0.0))),
        gravest.isEmpty() || first.showsMostOfEachSlowdown(shortFork, judged)
            ? quickest
            : longForks);
  }

  private Plan wholeForks(String reason) {
    Schedule whole = Schedule.wholeForks(stretch.watched());
    return new Plan(whole, longest, reason, Map.of(), whole);
  }

  /**
   * Three turns, of which the first and the last hold the fixtures. Empty if turns are possible.
   */
  private Optional<String> tryEachAlone() {
    Phases three = new Phases(new Iterations(0, turn), new Iterations(3, turn));
    Both<JmhOutcome> forks =
        sides.map(
            side ->
                runner.alone(
                    side, new Schedule(Schedule.Kind.SHORT_FORKS, three, stretch.watched())));
    Duration overrun =
        Duration.ofNanos(
                forks.stream()
                    .mapToLong(fork -> loopNanos(fork.turns().subList(1, 3)))
                    .max()
                    .orElseThrow())
            .minus(turn);
    turn = turnFor(overrun);
    runsAtOnce =
        runner.hasAProcessorForEachSide()
            && sides.candidate().benchmark().key().threads() == 1
            && forks.stream().allMatch(fork -> fork.turns().get(1).threads() <= 1);
    long longestWait =
        alone(stretch).total().toNanos()
            + forks.stream()
                .flatMap(fork -> fork.turns().stream())
                .mapToLong(TurnReport::elapsed)
                .max()
                .orElseThrow();
    if (overrun.compareTo(LONGEST_TURN) > 0) {
      return Optional.of("an operation takes " + Unit.NANOS.format((double) overrun.toNanos()));
    } else if (forks.stream().mapToDouble(JmhOutcome::mostHeap).sum()
        > MOST_MEMORY * (double) Machine.memoryBytes()) {
      return Optional.of("the heaps of two JVMs may not fit in memory");
    } else if (forks.stream().anyMatch(JmhOutcome::hasChildProcess)) {
      return Optional.of("a process that it starts would go on while it waits");
    }
    return sides
        .candidate()
        .benchmark()
        .timeout()
        .filter(timeout -> timeout.toNanos() < 2 * longestWait)
        .map(timeout -> "waiting for a turn would count against its timeout");
  }

  /** Of a thread, in the shortest of these turns. */
  private long loopNanos(List<TurnReport> turns) {
    return turns.stream().mapToLong(report -> report.loop().nanos()).min().orElseThrow()
        / sides.candidate().benchmark().key().threads();
  }

  /** As long as an operation, and no longer than an iteration. */
  private Duration turnFor(Duration operation) {
    Phases watched = stretch.watched();
    Duration shortest = Comparators.min(watched.timeOf(0), watched.measurement().time());
    return Comparators.min(
        shortest, Duration.ofMillis(Math.max(TURN.toMillis(), operation.toMillis())));
  }

  /**
   * Follows more of a warm-up that was cut while a side still gets faster, and once if one side is
   * far slower, since a plateau looks like the final time.
   */
  private PilotPair warmedUp() {
    PilotPair pair = firstPair();
    Both<Double> last = pair.curves().map(WarmUpCurve::finalNanos);
    boolean needsLonger =
        Math.abs(Math.log(last.candidate() / last.baseline())) > Math.log(WarmUpCurve.MARGIN);
    while (stretch.cutsWarmUp() && (needsLonger || !pair.hasSettled())) {
      follow(Stretch.of(sides, args, stretch.watched().warmUp().total().multipliedBy(3)));
      pair = firstPair();
      needsLonger = false;
    }
    return pair;
  }

  /**
   * Sides that run at once take half the time, but do not share their noise. So that pair stands
   * only if it finds nothing amiss, or if a longer one is to follow.
   */
  private PilotPair firstPair() {
    if (runsAtOnce) {
      PilotPair pair = pair(0, true);
      if (pair.isSolitary()
          && ((stretch.cutsWarmUp() && !pair.hasSettled()) || findsNothingAmiss(pair))) {
        return pair;
      }
      runsAtOnce = false;
      setAside = Optional.of(pair);
    }
    return pair(0, false);
  }

  private boolean findsNothingAmiss(PilotPair pair) {
    return pair.workWhileWaiting().isEmpty()
        && pair.distortions(shortFork(pair), judged).isEmpty()
        && judged.times().stream()
            .allMatch(figure -> pair.ratio(figure, judged) <= 1 + judged.tolerance());
  }

  private PilotPair pair(int index, boolean atOnce) {
    Phases watched = stretch.watched();
    Phases turns =
        new Phases(
            new Iterations(Schedule.longForks(watched, turn).turns().count(), turn),
            atOnce
                ? Iterations.filling(Comparators.max(MEASUREMENT, turn.multipliedBy(4)), turn)
                : alone(stretch));
    Schedule schedule = new Schedule(Schedule.Kind.PILOT, turns, watched, atOnce);
    return new PilotPair(sides, schedule, runner.pair(sides, schedule, index));
  }

  /** The author's own iterations, with no pause between them, unless those are long. */
  private static Iterations alone(Stretch stretch) {
    Iterations measurement = stretch.watched().measurement();
    return Iterations.filling(
        Comparators.min(ALONE, measurement.total()), Comparators.min(ALONE, measurement.time()));
  }

  /** How long one pair of the pilot runs each side. */
  public static Duration length(Stretch stretch) {
    return stretch.watched().total().plus(alone(stretch).total());
  }

  private Phases shortFork(PilotPair pair) {
    int cold = pair.curves().stream().mapToInt(WarmUpCurve::coldTurns).max().orElseThrow();
    Iterations warmUp =
        args.warmUp().isComplete()
            ? Schedule.longForks(stretch.watched(), turn).turns().warmUp()
            : Iterations.filling(turn.multipliedBy(cold * 5L / 4).plus(SPARE_WARM_UP), turn);
    // Code that is slow to warm up also has slow spells afterwards, as when its heap grows.
    Duration measured = Comparators.max(MEASUREMENT, warmUp.total().dividedBy(3));
    return new Phases(
        warmUp, new Iterations(Math.max(2, Iterations.filling(measured, turn).count()), turn));
  }
}
