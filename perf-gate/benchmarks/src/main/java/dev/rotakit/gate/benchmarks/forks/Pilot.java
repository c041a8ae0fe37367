package dev.rotakit.gate.benchmarks.forks;

import com.google.common.base.Ascii;
import com.google.common.collect.Comparators;
import com.google.common.collect.Maps;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Runs a benchmark before any fork counts, to choose the quickest kind of fork that measures what
 * plain JMH would. Where turns are impossible, that is whole forks. Otherwise one pair runs through
 * the iterations in turns and then alone, and short forks follow unless two pairs show a {@link
 * Distortion}.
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

  /** Short enough for the machine to be the same in both sides' turns. */
  public static final Duration TURN = Duration.ofMillis(20);

  public static final Duration MEASUREMENT = Duration.ofMillis(400);

  private static final Duration ALONE = Duration.ofSeconds(2);

  private static final Duration SPARE_WARM_UP = Duration.ofMillis(400);

  private static final int MOST_PAIRS = 3;

  private final Forks runner;
  private final Both<JmhSide> sides;
  private final JudgedFigures judged;
  private final JmhArgs args;
  private Stretch stretch;
  private Stretch longest;
  private Duration turn;

  /** Only sides that each keep one processor busy, and no more, can. */
  private boolean runsAtOnce;

  /** A pair that ran at once and did not stand. It is still a witness. */
  private Optional<PilotPair> setAside = Optional.empty();

  public Pilot(Forks runner, Both<JmhSide> sides, JudgedFigures judged) {
    this.runner = runner;
    this.sides = sides;
    this.judged = judged;
    args = runner.jmhArgs();
    stretch = Stretch.of(sides, args);
    longest = stretch;
    turn = TrialTurns.turnFor(stretch, Duration.ZERO);
  }

  /** Only a failure that recurs, and that plain JMH does not have, is put down to the turns. */
  public Plan run() {
    Optional<String> known = TrialTurns.whyNoTurns(sides);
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

  private Plan tryTurns() {
    TrialTurns trial = TrialTurns.of(runner, sides, stretch, turn);
    turn = trial.turn();
    runsAtOnce = trial.canRunAtOnce();
    if (trial.obstacle().isPresent()) {
      return wholeForks(trial.obstacle().get());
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
  static Iterations alone(Stretch stretch) {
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
