package dev.rotakit.gate.benchmarks;

import com.google.common.base.Splitter;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.ForkResult;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.SideFailure;
import dev.rotakit.gate.benchmarks.forks.TurnReport;
import dev.rotakit.gate.benchmarks.forks.Usage;
import dev.rotakit.gate.benchmarks.forks.Wait;
import dev.rotakit.gate.benchmarks.harness.Turn;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.Features;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Expectations;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.results.JmhRow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs {@link Code} on one simulated clock, which goes on while a side waits for its turn. */
final class SimulatedForks extends FakeForks {
  static final String COUNTER = "successes";

  private final Function<JmhSide, Supplier<Code>> code;
  private final RecordedNoise noise;
  private final Random random;
  private double clock;

  /** Whether the pair with this number, or a lone fork for -1, fails on this schedule. */
  BiPredicate<Schedule, Integer> fails = (schedule, index) -> false;

  /** How many pairs have run. */
  int pairs;

  SimulatedForks(Both<Supplier<Code>> code, RecordedNoise noise, long seed, String args) {
    this(
        side -> side.role().equals(JmhSide.BASELINE) ? code.baseline() : code.candidate(),
        noise,
        seed,
        args);
  }

  SimulatedForks(
      Function<JmhSide, Supplier<Code>> code, RecordedNoise noise, long seed, String args) {
    super(JmhArgs.parse(Splitter.on(' ').omitEmptyStrings().splitToList(args)));
    this.code = code;
    this.noise = noise;
    random = new Random(seed);
    random.nextLong(); // Near seeds start alike.
    clock = 1e11 * random.nextDouble();
  }

  /** One that has no annotations, with a counter if it is to be judged. */
  static Both<JmhSide> sides(int batchSize, boolean hasFixtures, List<String> counters) {
    ListedBenchmark plain =
        ListedBenchmark.plain(new JmhRow.Key("a.B.c", "avgt", 1, new TreeMap<>()));
    ListedBenchmark listed =
        new ListedBenchmark(
            plain.key(),
            List.of(),
            batchSize,
            plain.jvmArgs(),
            plain.warmUp(),
            plain.measurement(),
            Optional.empty(),
            new Features("", hasFixtures, false, counters, List.of()));
    return new Both<>(JmhSide.BASELINE, JmhSide.CANDIDATE)
        .map(role -> new JmhSide(role, new BenchmarkBuild(List.of()), listed, counters));
  }

  /** Methods named m0, m1 and so on, each with a parameter n from 0. */
  static BenchmarkPlan.Part suite(int methods, int values) {
    return suite(methods, values, Expectations.NONE);
  }

  static BenchmarkPlan.Part suite(int methods, int values, Expectations expectations) {
    List<Both<JmhSide>> all = new ArrayList<>();
    for (int i = 0; i < methods * values; i++) {
      ListedBenchmark listed =
          ListedBenchmark.plain(
              new JmhRow.Key(
                  "m" + i / values, "avgt", 1, new TreeMap<>(Map.of("n", "" + i % values))));
      all.add(
          new Both<>(JmhSide.BASELINE, JmhSide.CANDIDATE)
              .map(role -> new JmhSide(role, new BenchmarkBuild(List.of()), listed, List.of())));
    }
    return plan(all, all.size(), expectations);
  }

  /** At a tolerance of 10%. */
  private static BenchmarkPlan.Part plan(
      List<Both<JmhSide>> timed, int timesInAll, Expectations expectations) {
    CompareRules rules =
        new CompareRules(
            List.of(),
            List.of(),
            0.1,
            List.of(),
            false,
            Judgement.Outcome.INCONCLUSIVE,
            expectations);
    return new BenchmarkPlan.Part(
        timed.stream()
            .map(
                sides ->
                    new GatedBenchmark(
                        sides, GatedBenchmark.figuresOf(sides.candidate().benchmark()), rules))
            .toList(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        rules,
        timesInAll,
        new Choice(Differences.NONE, Map.of(), Set.of(), Set.of(), Set.of()));
  }

  /** As one of so many benchmarks. */
  List<Finding> gate(Both<JmhSide> sides, int benchmarks) {
    return gate(plan(List.of(sides), benchmarks, Expectations.NONE), this);
  }

  long nanos() {
    return (long) clock;
  }

  @Override
  public Both<ForkResult> pair(Both<JmhSide> sides, Schedule schedule, int index) {
    if (fails.test(schedule, index)) {
      throw new SideFailure(sides.candidate(), "failed: address in use");
    }
    pairs++;
    Both<Jvm> jvms = sides.map(side -> new Jvm(side, schedule));
    List<Jvm> order = new ArrayList<>(jvms.stream().toList());
    Collections.rotate(order, index);
    int atOnce = schedule.warmsUpAtOnce() ? schedule.turns().warmUp().count() : 0;
    int inTurns =
        switch (schedule.kind()) {
          case WHOLE_FORKS -> 0;
          case PILOT -> atOnce > 0 ? schedule.turns().count() : schedule.turns().warmUp().count();
          default -> schedule.turns().count();
        };
    for (int i = 0; i < atOnce; i++) {
      double started = clock;
      order.get(i / 10 % 2).takeTurn(0);
      double ended = clock;
      clock = started;
      // The other processor has noise of its own, and the sides swap theirs.
      order.get(1 - i / 10 % 2).takeTurn(noise.lost().length / 2);
      clock = Math.max(clock, ended);
    }
    for (int i = atOnce; i < inTurns; i++) {
      order.get(i % 2).takeTurn(0);
      order.get(1 - i % 2).takeTurn(0);
    }
    order.forEach(Jvm::finish);
    return jvms.map(jvm -> outcome(jvm.reports));
  }

  @Override
  public ForkResult alone(JmhSide side, Schedule schedule) {
    if (fails.test(schedule, -1)) {
      throw new SideFailure(side, "failed: no luck");
    }
    Jvm jvm = new Jvm(side, schedule);
    jvm.finish();
    return outcome(jvm.reports);
  }

  private final class Jvm {
    final List<TurnReport> reports = new ArrayList<>();
    private final Schedule schedule;
    private final Code own;
    private final double luck = noise.luckOfAJvm(random);
    private Turn turn = Turn.NONE;
    private double took;
    private double ended = clock;

    Jvm(JmhSide side, Schedule schedule) {
      this.schedule = schedule;
      own = code.apply(side).get();
    }

    void finish() {
      while (reports.size() < schedule.turns().count()) {
        takeTurn(0);
      }
      clock += 0.5e9;
    }

    void takeTurn(int laterInTheNoise) {
      Duration time = schedule.turns().timeOf(reports.size());
      turn =
          turn.next(
              (long) took,
              time,
              schedule.written(),
              reports.size() == schedule.turns().count() - 1);
      own.stepsInIteration = turn.startsIteration() ? 0 : own.stepsInIteration;
      double started = clock;
      double waited = started - ended;
      double processor = 0;
      double lost = 0;
      double bytes = 0;
      double successes = 0;
      long calls = 0;
      for (; clock - started < (double) time.toNanos(); own.steps++, own.stepsInIteration++) {
        int moment = ((int) (clock / (20 * Code.MILLI)) + laterInTheNoise) % noise.lost().length;
        double work = own.work() * luck * noise.slowness()[moment];
        double withLost = work / (1 - noise.lost()[moment]);
        processor += work;
        lost += withLost - work;
        clock += withLost;
        clock += own.pause(clock);
        bytes += own.bytes();
        successes += own.successes();
        calls += Code.CALLS_IN_A_STEP;
      }
      took = clock - started;
      ended = clock;
      reports.add(
          new TurnReport(
              turn.iteration(),
              Map.of("", took / (double) calls, COUNTER, took / successes),
              calls,
              new Usage((long) took, (long) processor, (long) lost, (long) bytes),
              0,
              (long) took,
              new Wait(
                  (long) waited,
                  (long) (own.busyShare() * waited),
                  waited > 0 && own.hasAThreadAtWork()),
              1));
    }
  }
}
