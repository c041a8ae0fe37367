package dev.rotakit.gate.jmh;

import com.google.common.collect.Streams;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.list.ListedBenchmark;
import dev.rotakit.gate.jmh.list.NamedFiles;
import dev.rotakit.gate.jmh.list.TypedClassPath;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Accounts for every benchmark of two builds: those to time, and what is said of the others. */
public final class BenchmarkPlan {
  private final CompareRules rules;
  private final JmhArgs args;
  private final Both<BenchmarkBuild> builds;
  private final List<GatedBenchmark> timed = new ArrayList<>();
  private final List<JmhSide> added = new ArrayList<>();
  private final List<Finding> untimed = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public BenchmarkPlan(
      Both<TypedClassPath> typed, JmhArgs args, CompareRules rules, boolean measuresAll) {
    this.rules = rules;
    this.args = args;
    builds =
        new Both<>(
            typed.baseline().beside(typed.candidate(), warnings::add),
            typed.candidate().beside(typed.baseline(), warnings::add));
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
        all.add(new Figure(key, ""));
        if (!judged(List.of(new Figure(key, ""))).isEmpty()) {
          addOnOneSide(key, after);
        }
        continue;
      }
      Both<List<Figure>> own = new Both<>(before, after).map(GatedBenchmark::figuresOf);
      List<Figure> figures = own.stream().flatMap(List::stream).distinct().toList();
      all.addAll(figures);
      List<Figure> paired = new ArrayList<>();
      for (Figure figure : judged(figures)) {
        if (own.stream().allMatch(side -> side.contains(figure))) {
          paired.add(figure);
        } else {
          untimed.add(rules.onOneSide(figure, own.candidate().contains(figure)));
        }
      }
      if (!paired.isEmpty()) {
        hasPair = true;
        add(new Both<>(before, after), paired, isSame);
      }
    }
    rules.checkExcludes(all);
    warnings.addAll(rules.check(all));
    rules.warningOfCounters(all).ifPresent(warnings::add);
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

  private void addOnOneSide(JmhRow.Key key, @Nullable ListedBenchmark candidate) {
    if (candidate == null) {
      untimed.add(rules.onOneSide(new Figure(key, ""), /* isNew= */ false));
    } else {
      NamedFiles files = NamedFiles.of(candidate, builds.candidate(), builds.baseline(), args);
      added.add(
          new JmhSide(
              JmhSide.CANDIDATE, builds.candidate(), files.benchmark(), List.of(), Map.of()));
    }
  }

  private void add(Both<ListedBenchmark> listed, List<Figure> figures, boolean isSame) {
    NamedFiles before =
        NamedFiles.of(listed.baseline(), builds.baseline(), builds.candidate(), args);
    NamedFiles after =
        NamedFiles.of(listed.candidate(), builds.candidate(), builds.baseline(), args);
    for (String file : after.sharedWith(before)) {
      warnings.add(
          "both sides get the same %s, which @Fork names, so no change to it can show. To give each its own, put it in or above the folder of that side's jar"
              .formatted(file));
    }
    List<String> reported = GatedBenchmark.reported(figures);
    GatedBenchmark benchmark =
        new GatedBenchmark(
            new Both<>(
                new JmhSide(
                    JmhSide.BASELINE, builds.baseline(), before.benchmark(), reported, Map.of()),
                new JmhSide(
                    JmhSide.CANDIDATE, builds.candidate(), after.benchmark(), reported, Map.of())),
            figures,
            rules);
    String name = benchmark.score().name();
    Both<Integer> batch = listed.map(ListedBenchmark::batchSize);
    if (isSame && after.areTheSameAs(before)) {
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
  public Run.Whole whole() {
    List<String> names =
        Streams.concat(
                timed.stream().map(b -> b.score().name()),
                added.stream().map(side -> side.benchmark().key().toString()),
                untimed.stream().map(Finding::name))
            .toList();
    return new Run.Whole(names, rules + " " + args.words(), true, rules.inconclusiveMeans());
  }

  /** Refuses more shards than there are benchmarks, since one would have nothing to say. */
  public Part part(Shard shard) {
    int run = timed.size() + added.size();
    List<Integer> mine = shard.select(IntStream.range(0, run + untimed.size()).boxed().toList());
    return new Part(
        among(timed, 0, mine),
        among(added, timed.size(), mine),
        among(untimed, run, mine),
        shard.selectAny(leftOut),
        List.copyOf(warnings),
        rules,
        (int)
            timed.stream()
                .flatMap(b -> b.figures().stream())
                .filter(f -> !f.isAllocation())
                .count());
  }

  private static <T> List<T> among(List<T> items, int firstIndex, List<Integer> indices) {
    return indices.stream()
        .filter(i -> i >= firstIndex && i < firstIndex + items.size())
        .map(i -> items.get(i - firstIndex))
        .toList();
  }

  /**
   * One shard's work.
   *
   * @param added the benchmarks that only the candidate has
   * @param timesInAll how many times all shards judge, which sets the risk that each may take
   */
  public record Part(
      List<GatedBenchmark> timed,
      List<JmhSide> added,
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
