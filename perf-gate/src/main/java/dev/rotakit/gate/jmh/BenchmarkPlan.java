package dev.rotakit.gate.jmh;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.list.ListedBenchmark;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.jmh.run.JmhSide;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Shard;
import dev.rotakit.gate.run.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Accounts for every benchmark of two builds: those to time, and what is said of the others. */
public final class BenchmarkPlan {
  private final CompareRules rules;
  private final List<GatedBenchmark> timed = new ArrayList<>();
  private final List<Finding> untimed = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  public BenchmarkPlan(
      Both<BenchmarkBuild> builds, JmhArgs args, CompareRules rules, boolean measuresAll) {
    this.rules = rules;
    Both<Map<JmhRow.Key, ListedBenchmark>> listed =
        builds.map(build -> byKey(build.benchmarks(args, warnings::add)));
    List<JmhRow.Key> keys =
        listed.stream().flatMap(side -> side.keySet().stream()).distinct().toList();
    if (keys.isEmpty()) {
      throw new BadInput(
          "neither side has a benchmark"
              + (args.words().isEmpty() ? "" : " that --jmh-args selects"));
    }
    args.requireKnownParameters(keys);
    boolean isSame = !measuresAll && builds.candidate().hasTheSameCodeAs(builds.baseline());
    List<Figure> all = new ArrayList<>();
    boolean hasPair = false;
    for (JmhRow.Key key : keys) {
      ListedBenchmark before = listed.baseline().get(key);
      ListedBenchmark after = listed.candidate().get(key);
      if (before == null || after == null) {
        Figure score = new Figure(key, "");
        all.add(score);
        judged(List.of(score))
            .forEach(figure -> untimed.add(rules.onOneSide(figure, before == null)));
        continue;
      }
      List<Figure> figures =
          GatedBenchmark.figuresOf(
                  after, after.members().stream().filter(before.members()::contains).toList())
              .toList();
      all.addAll(figures);
      List<Figure> judged = judged(figures);
      if (!judged.isEmpty()) {
        hasPair = true;
        add(
            new GatedBenchmark(
                new Both<>(
                    new JmhSide(JmhSide.BASELINE, builds.baseline(), before, Map.of()),
                    new JmhSide(JmhSide.CANDIDATE, builds.candidate(), after, Map.of())),
                judged),
            isSame);
      }
    }
    rules.checkExcludes(all);
    warnings.addAll(rules.check(all));
    if (!hasPair && untimed.stream().noneMatch(finding -> finding.verdict().fails())) {
      untimed.add(Finding.nothingCompared("none is on both sides"));
    }
  }

  /** By name, and within a name as the parameters are annotated. */
  private static Map<JmhRow.Key, ListedBenchmark> byKey(List<ListedBenchmark> benchmarks) {
    return benchmarks.stream()
        .sorted(
            Comparator.comparing((ListedBenchmark b) -> b.key().benchmark())
                .thenComparing(b -> b.key().mode()))
        .collect(
            Collectors.toMap(
                ListedBenchmark::key, b -> b, (first, second) -> first, LinkedHashMap::new));
  }

  /** Notes the others as left out. */
  private List<Figure> judged(List<Figure> figures) {
    List<Figure> asked = figures.stream().filter(rules::asksFor).toList();
    List<Figure> judged = asked.stream().filter(rules::covers).toList();
    (judged.isEmpty() ? asked.subList(0, 1) : asked)
        .stream()
            .filter(figure -> !judged.contains(figure))
            .forEach(figure -> leftOut.add(figure.name()));
    return judged;
  }

  private void add(GatedBenchmark benchmark, boolean isSame) {
    String name = benchmark.score().name();
    Both<Integer> batch = benchmark.sides().map(side -> side.benchmark().batchSize());
    if (isSame) {
      untimed.add(
          Finding.note(
              name,
              Measure.TIME_OVER_BASELINE,
              Verdict.UNCHANGED,
              "not timed: both sides have the same code"));
    } else if (batch.baseline().equals(batch.candidate())) {
      timed.add(benchmark);
    } else {
      untimed.add(Finding.ofOtherBatchSizes(name, batch.baseline(), batch.candidate()));
    }
  }

  /** What all shards must agree on. */
  public Run.Whole whole(JmhArgs args) {
    List<String> names =
        Stream.concat(
                timed.stream().map(b -> b.score().name()), untimed.stream().map(Finding::name))
            .toList();
    return new Run.Whole(names, rules + " " + args.words(), true, rules.inconclusiveMeans());
  }

  /** Refuses more shards than there are benchmarks, since one would have nothing to say. */
  public Part part(Shard shard) {
    List<Integer> mine =
        shard.select(IntStream.range(0, timed.size() + untimed.size()).boxed().toList());
    return new Part(
        mine.stream().filter(i -> i < timed.size()).map(timed::get).toList(),
        mine.stream()
            .filter(i -> i >= timed.size())
            .map(i -> untimed.get(i - timed.size()))
            .toList(),
        shard.selectAny(leftOut),
        warnings,
        rules,
        (int)
            timed.stream()
                .flatMap(b -> b.figures().stream())
                .filter(f -> !f.isAllocation())
                .count());
  }

  /**
   * One shard's work.
   *
   * @param timesInAll how many times all shards judge, which sets the risk that each may take
   */
  public record Part(
      List<GatedBenchmark> timed,
      List<Finding> untimed,
      List<String> leftOut,
      List<String> warnings,
      CompareRules rules,
      int timesInAll) {
    public List<ListedBenchmark> listed() {
      return timed.stream().map(GatedBenchmark::listed).toList();
    }
  }
}
