package dev.rotakit.gate.jmh;

import com.google.common.collect.Streams;
import dev.rotakit.gate.code.BuildFiles;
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
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Shard;
import dev.rotakit.gate.run.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Accounts for every benchmark of two builds: those to time, and what is said of the others. */
public final class BenchmarkPlan {
  private final CompareRules rules;
  private final JmhArgs args;
  private final Both<BenchmarkBuild> builds;
  private final List<GatedBenchmark> paired = new ArrayList<>();
  private final Map<JmhRow.Key, String> otherwiseDiffering = new HashMap<>();
  private final Set<Path> namedFiles = new LinkedHashSet<>();
  private final List<JmhSide> added = new ArrayList<>();
  private final List<Finding> untimed = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public BenchmarkPlan(Both<TypedClassPath> typed, JmhArgs args, CompareRules rules) {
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
      List<Figure> onBoth = new ArrayList<>();
      for (Figure figure : judged(figures)) {
        if (own.stream().allMatch(side -> side.contains(figure))) {
          onBoth.add(figure);
        } else {
          untimed.add(rules.onOneSide(figure, own.candidate().contains(figure)));
        }
      }
      if (!onBoth.isEmpty()) {
        hasPair = true;
        add(new Both<>(before, after), onBoth);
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

  private void add(Both<ListedBenchmark> listed, List<Figure> figures) {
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
    if (!batch.baseline().equals(batch.candidate())) {
      untimed.add(Finding.ofOtherBatchSizes(name, batch.baseline(), batch.candidate()));
      return;
    }
    paired.add(benchmark);
    namedFiles.addAll(before.paths().values());
    namedFiles.addAll(after.paths().values());
    after
        .differenceFrom(before)
        .map(file -> "its @Fork names " + file + ", which differs")
        .or(
            () ->
                Optional.of("its annotations differ")
                    .filter(why -> !listed.baseline().equals(listed.candidate())))
        .ifPresent(why -> otherwiseDiffering.put(listed.candidate().key(), why));
  }

  Both<BenchmarkBuild> builds() {
    return builds;
  }

  /** Those that both sides have, and that could be timed. */
  List<GatedBenchmark> paired() {
    return paired;
  }

  public List<ListedBenchmark> listed() {
    return paired.stream().map(GatedBenchmark::listed).toList();
  }

  /** Why it must be timed, if something outside the builds' code differs. */
  Optional<String> differenceOutsideTheCode(GatedBenchmark benchmark) {
    return Optional.ofNullable(otherwiseDiffering.get(benchmark.listed().key()));
  }

  /** What all shards must agree on. */
  public Run.Whole whole() {
    List<String> names =
        Streams.concat(
                paired.stream().map(b -> b.score().name()),
                added.stream().map(side -> side.benchmark().key().toString()),
                untimed.stream().map(Finding::name))
            .toList();
    return new Run.Whole(names, rules + " " + args.words(), true, rules.inconclusiveMeans());
  }

  /** Changes with any file that either side is given. */
  String digest() {
    return Stream.concat(
            builds.stream().map(BenchmarkBuild::classPath), Stream.of(List.copyOf(namedFiles)))
        .map(
            paths -> {
              try (BuildFiles files = new BuildFiles(paths)) {
                return files.digest();
              }
            })
        .collect(Collectors.joining(" "));
  }

  /**
   * Deals out the benchmarks to time first, so that shards share those evenly. Refuses more shards
   * than there are benchmarks, since one would have nothing to say.
   */
  Part part(Shard shard, Choice choice) {
    List<GatedBenchmark> timed = paired.stream().filter(choice::times).toList();
    List<Finding> rest =
        Stream.concat(
                untimed.stream(),
                paired.stream().filter(each -> !choice.times(each)).map(choice::skipped))
            .toList();
    int run = timed.size() + added.size();
    List<Integer> mine = shard.select(IntStream.range(0, run + rest.size()).boxed().toList());
    return new Part(
        among(timed, 0, mine),
        among(added, timed.size(), mine),
        among(rest, run, mine),
        shard.selectAny(leftOut),
        List.copyOf(warnings),
        rules,
        (int)
            timed.stream()
                .flatMap(b -> b.figures().stream())
                .filter(f -> !f.isAllocation())
                .count(),
        choice);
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
  record Part(
      List<GatedBenchmark> timed,
      List<JmhSide> added,
      List<Finding> untimed,
      List<String> leftOut,
      List<String> warnings,
      CompareRules rules,
      int timesInAll,
      Choice choice) {}
}
