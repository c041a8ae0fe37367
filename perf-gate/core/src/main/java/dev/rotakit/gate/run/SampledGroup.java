package dev.rotakit.gate.run;

import dev.rotakit.gate.judge.Benchmark;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.PairedSample;
import dev.rotakit.gate.judge.TimeJudge;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.statistics.SequentialTest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Benchmarks that share their forks, what those have shown, and which benchmarks need more. */
public final class SampledGroup<B extends Benchmark> {
  /** The usual looks are after even numbers, and a timer may prepare two forks side by side. */
  static final int FORKS_IN_A_STEP = 2;

  /** One regression decides the run, so a short fork of the likeliest gets there soonest. */
  private static final int MOST_FOLLOWED = 16;

  /**
   * For each side of a fork, over all benchmarks that are timed for longer to show their stalls.
   */
  private static final long MOST_EXTRA_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final PairedTimer<B> timer;
  private final SequentialTest test;
  private final Map<B, List<PairedSample>> samples = new LinkedHashMap<>();
  private final Map<B, Finding> times = new HashMap<>();
  private final Set<B> undecided = new HashSet<>();
  private int forks;

  public SampledGroup(List<B> benchmarks, PairedTimer<B> timer, SequentialTest test) {
    this.timer = timer;
    this.test = test;
    benchmarks.forEach(benchmark -> add(benchmark, List.of()));
  }

  /**
   * The benchmarks of the next forks. Once time is up or one has regressed, those are only the ones
   * that look far slower, so that the worst is named.
   */
  List<B> next(boolean inTime) {
    boolean hasFailed = hasFailed();
    Map<Boolean, List<B>> byFarSlower =
        undecided().stream()
            .filter(b -> test.toNextLook(forksOf(b).size()) > 0)
            .collect(
                Collectors.partitioningBy(
                    b -> judge(b).filter(TimeJudge::looksFarSlower).isPresent()));
    List<B> next = new ArrayList<>(byFarSlower.getOrDefault(true, List.of()));
    if (inTime && !hasFailed) {
      byFarSlower.getOrDefault(false, List.of()).stream()
          .sorted(Comparator.comparingDouble(b -> -judge(b).map(TimeJudge::suspicion).orElse(0.0)))
          .limit(isBeforeFirstLook() ? samples.size() : Math.max(0, MOST_FOLLOWED - next.size()))
          .forEach(next::add);
    }
    return next;
  }

  /** Whether one's time has regressed, after which the others get no more forks. */
  public boolean hasFailed() {
    return times.entrySet().stream()
        .anyMatch(
            time ->
                time.getKey().time().isOverBaseline()
                    && !time.getKey().isAccepted()
                    && time.getValue().verdict() == Verdict.REGRESSED);
  }

  void prepare() {
    timer.prepare();
  }

  void addForks(List<B> benchmarks) {
    int more = Math.min(FORKS_IN_A_STEP, toNextLook(benchmarks));
    timer.time(leastNanos(benchmarks), forks, more).forEach(this::add);
    forks += more;
  }

  int toNextLook(List<B> benchmarks) {
    return benchmarks.stream().mapToInt(b -> test.toNextLook(forksOf(b).size())).max().orElse(0);
  }

  boolean isBeforeFirstLook() {
    return forks < test.firstLook();
  }

  /**
   * Those that have stalled the most are served first, and so stay first until they are decided.
   */
  private Map<B, Long> leastNanos(List<B> benchmarks) {
    Map<B, Long> nanos = new LinkedHashMap<>();
    benchmarks.forEach(benchmark -> nanos.put(benchmark, 0L));
    long left = MOST_EXTRA_NANOS;
    for (B benchmark :
        benchmarks.stream()
            .sorted(Comparator.comparingLong(b -> -judge(b).map(TimeJudge::stallNanos).orElse(0L)))
            .toList()) {
      long wanted =
          Math.min(MOST_EXTRA_NANOS, judge(benchmark).map(TimeJudge::nanosToShowStalls).orElse(0L));
      if (wanted <= left) {
        nanos.put(benchmark, wanted);
        left -= wanted;
      }
    }
    return nanos;
  }

  private void add(B benchmark, List<PairedSample> more) {
    samples.computeIfAbsent(benchmark, unused -> new ArrayList<>()).addAll(more);
    judge(benchmark)
        .ifPresent(
            judge -> times.put(benchmark, earlyFinding(benchmark).orElseGet(judge::finding)));
    if (needsMoreForks(benchmark)) {
      undecided.add(benchmark);
    } else {
      undecided.remove(benchmark);
    }
  }

  int size() {
    return samples.size();
  }

  int forks() {
    return forks;
  }

  List<B> undecided() {
    return alive().stream().filter(undecided::contains).toList();
  }

  public List<B> alive() {
    return samples.keySet().stream().filter(timer::isAlive).toList();
  }

  public List<PairedSample> forksOf(B benchmark) {
    return samples.getOrDefault(benchmark, List.of());
  }

  /** Those that have had a fork, even if a later one failed. */
  public List<B> measured() {
    return samples.keySet().stream().filter(b -> !forksOf(b).isEmpty()).toList();
  }

  /** For when the loop has ended. Empty if its time has no limit. */
  public Optional<Finding> time(B benchmark) {
    return earlyFinding(benchmark)
        .or(() -> judge(benchmark).map(judge -> judge.lastFinding(hasFailed())));
  }

  /** Whether more forks could change a verdict. */
  public boolean isUndecided() {
    return !next(/* inTime= */ true).isEmpty();
  }

  private boolean mayEndEarly(B benchmark) {
    return test.isAdaptive()
        && forksOf(benchmark).size() == SequentialTest.EARLY
        && timer.pilotRatio(benchmark).isPresent();
  }

  private Optional<Finding> earlyFinding(B benchmark) {
    return judge(benchmark)
        .filter(unused -> mayEndEarly(benchmark))
        .flatMap(judge -> judge.earlyFinding(timer.pilotRatio(benchmark).orElseThrow()));
  }

  /** A fork that failed, or a stop, leaves a benchmark unmeasured, but takes back no regression. */
  public boolean stands(B benchmark, Finding finding, boolean isStopped) {
    return (timer.isAlive(benchmark) && !isStopped)
        || (hasRegressed(benchmark, finding) && forksOf(benchmark).size() >= test.firstLook());
  }

  private boolean hasRegressed(B benchmark, Finding finding) {
    return finding.verdict() == Verdict.REGRESSED
        || (finding.verdict() == Verdict.NOT_FASTER && !undecided.contains(benchmark));
  }

  private Optional<TimeJudge> judge(B benchmark) {
    return benchmark.maxRatio().isEmpty()
        ? Optional.empty()
        : Optional.of(new TimeJudge(benchmark, forksOf(benchmark), test));
  }

  private boolean needsMoreForks(B benchmark) {
    List<PairedSample> pairs = forksOf(benchmark);
    if (benchmark.isAccepted() && pairs.size() >= test.firstLook()) {
      return false;
    }
    Finding time = times.get(benchmark);
    return pairs.isEmpty()
        || (time != null && time.verdict() == Verdict.INCONCLUSIVE)
        || timer
            .allocation(benchmark, pairs)
            .filter(
                bytes ->
                    pairs.size() < test.firstLook()
                        ? !mayEndEarly(benchmark) || bytes.roseInAnyFork()
                        : bytes.verdict() == Verdict.INCONCLUSIVE)
            .isPresent();
  }
}
