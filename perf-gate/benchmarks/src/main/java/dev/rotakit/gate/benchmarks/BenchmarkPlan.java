package dev.rotakit.gate.benchmarks;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.benchmarks.list.NamedFiles;
import dev.rotakit.gate.benchmarks.selection.Edits;
import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Shard;
import dev.rotakit.gate.run.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Accounts for every benchmark of two builds: those to time, and what is said of the others. */
public final class BenchmarkPlan {
  private final CompareRules rules;
  private final JmhArgs args;
  private final List<Suite> suites;
  private final boolean isAlone;
  private final Both<SideList> listed;
  private final List<GatedBenchmark> paired = new ArrayList<>();
  private final Map<JmhRow.Key, String> otherwiseDiffering = new HashMap<>();
  private final Set<Path> namedFiles = new LinkedHashSet<>();
  private final List<JmhSide> added = new ArrayList<>();
  private final List<Finding> untimed = new ArrayList<>();
  private final List<Subject> leftOut = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public BenchmarkPlan(List<Suite> suites, JmhArgs args, CompareRules rules) {
    this(suites, args, rules, Optional.empty());
  }

  /** If another gate shares the run, the test says whether a pattern picks anything of that. */
  public BenchmarkPlan(
      List<Suite> suites,
      JmhArgs args,
      CompareRules rules,
      Optional<Predicate<Pattern>> otherGate) {
    isAlone = otherGate.isEmpty();
    this.rules = rules;
    this.args = args;
    this.suites = suites;
    suites.forEach(suite -> warnings.addAll(suite.warnings()));
    listed =
        new Both<>(
            new SideList(
                JmhSide.BASELINE,
                Lists.transform(suites, suite -> suite.sides().baseline()),
                args,
                warnings::add),
            new SideList(
                JmhSide.CANDIDATE,
                Lists.transform(suites, suite -> suite.sides().candidate()),
                args,
                warnings::add));
    List<JmhRow.Key> keys =
        listed.stream().flatMap(side -> side.keys().stream()).distinct().toList();
    if (keys.isEmpty()) {
      throw new BadInput(
          "neither side has a benchmark"
              + (args.words().isEmpty() ? "" : " that --jmh-args selects"));
    }
    args.requireKnownParameters(keys);
    List<Figure> all = new ArrayList<>();
    boolean hasPair = false;
    for (JmhRow.Key key : keys) {
      Optional<JmhSide> before = listed.baseline().get(key);
      Optional<JmhSide> after = listed.candidate().get(key);
      if (before.isEmpty() || after.isEmpty()) {
        all.add(new Figure(key, ""));
        if (!judged(List.of(new Figure(key, ""))).isEmpty()) {
          after.ifPresentOrElse(
              this::addNew,
              () -> untimed.add(rules.onOneSide(new Figure(key, ""), /* isNew= */ false)));
        }
        continue;
      }
      Both<JmhSide> sides = new Both<>(before.get(), after.get());
      Both<List<Figure>> own = sides.map(side -> GatedBenchmark.figuresOf(side.benchmark()));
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
        add(sides, onBoth);
      }
    }
    rules.checkExcludes(all);
    warnings.addAll(rules.check(all));
    warnings.addAll(
        rules.checkExpectations(
            paired.stream().flatMap(each -> each.figures().stream()).toList(),
            otherGate.orElse(pattern -> false)));
    rules.warningOfCounters(all).ifPresent(warnings::add);
    if (isAlone && !hasPair && untimed.stream().noneMatch(finding -> finding.verdict().fails())) {
      untimed.add(Finding.nothingCompared("none is on both sides"));
    }
  }

  /** Notes the others as left out. */
  private List<Figure> judged(List<Figure> figures) {
    List<Figure> asked = figures.stream().filter(rules::asksFor).toList();
    List<Figure> judged = asked.stream().filter(rules::covers).toList();
    (judged.isEmpty() ? asked.subList(0, 1) : asked)
        .stream().filter(figure -> !judged.contains(figure)).forEach(leftOut::add);
    return judged;
  }

  private void addNew(JmhSide candidate) {
    added.add(
        candidate.with(
            NamedFiles.of(
                    candidate.benchmark(), candidate.build(), new BenchmarkBuild(List.of()), args)
                .benchmark(),
            List.of()));
  }

  private NamedFiles filesOf(JmhSide side, JmhSide other) {
    return NamedFiles.of(side.benchmark(), side.build(), other.build(), args);
  }

  private void add(Both<JmhSide> sides, List<Figure> figures) {
    JmhRow.Key key = sides.candidate().benchmark().key();
    Both<Integer> batch = sides.map(side -> side.benchmark().batchSize());
    if (!batch.baseline().equals(batch.candidate())) {
      untimed.add(
          Finding.ofOtherBatchSizes(Figure.scoreOf(key), batch.baseline(), batch.candidate()));
      return;
    }
    Both<NamedFiles> files = sides.with(sides.swappedIf(true), this::filesOf);
    for (String file : files.candidate().sharedWith(files.baseline())) {
      warnings.add(
          "both sides get the same %s, which @Fork names, so no change to it can show. To give each its own, put it in or above the folder of that side's jar"
              .formatted(file));
    }
    List<String> reported = GatedBenchmark.reported(figures);
    paired.add(
        new GatedBenchmark(
            sides.with(files, (side, its) -> side.with(its.benchmark(), reported)),
            figures,
            rules,
            listed.baseline().isTodays(key) && !listed.candidate().isTodays(key),
            listed
                .baseline()
                .superseded(key)
                .filter(old -> old.benchmark().batchSize() == batch.candidate())
                .map(old -> old.with(filesOf(old, sides.candidate()).benchmark(), reported))));
    files.stream().forEach(its -> namedFiles.addAll(its.paths().values()));
    files
        .candidate()
        .differenceFrom(files.baseline())
        .map(file -> "its @Fork names " + file + ", which differs")
        .or(
            () ->
                Optional.of("its annotations differ, or its build's settings")
                    .filter(why -> sides.differIn(JmhSide::benchmark)))
        .or(
            () ->
                Optional.of("--expect-faster names it")
                    .filter(why -> figures.stream().anyMatch(rules::expectsAGainOf)))
        .ifPresent(why -> otherwiseDiffering.put(key, why));
  }

  /** Those that both sides have, and that could be timed. */
  List<GatedBenchmark> paired() {
    return paired;
  }

  public List<ListedBenchmark> listed() {
    return paired.stream().map(GatedBenchmark::listed).toList();
  }

  /** Why it must be timed, whatever it reaches in the builds' code. */
  Optional<String> reasonOutsideTheCode(GatedBenchmark benchmark) {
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
    return new Run.Whole(
        names, rules + " " + args.words() + jvms(), true, rules.inconclusiveMeans());
  }

  /** Each build's JDK and options. Paths are left out, since machines differ in them. */
  private List<String> jvms() {
    return builds().map(build -> build.jvm().release() + " " + build.jvm().options()).toList();
  }

  /** All suites of a plan are from one checkout, or from none. */
  Optional<Edits> edits() {
    return origins().map(Suite.Origin::edits).findFirst();
  }

  boolean isEdited(JmhRow.Key key) {
    return origins().anyMatch(origin -> Suite.holds(origin.edited(), key));
  }

  private Stream<Suite.Origin> origins() {
    return suites.stream().flatMap(suite -> suite.origin().stream());
  }

  public Stream<BenchmarkBuild> builds() {
    return suites.stream().flatMap(suite -> suite.sides().stream()).flatMap(Suite.Builds::all);
  }

  /** The sides' folders, and whatever a parameter or a system property names. */
  List<Path> dataFiles(JmhSettings settings) {
    Set<Path> places = new LinkedHashSet<>();
    origins().forEach(origin -> places.add(origin.checkout()));
    for (JmhSide side : paired.stream().flatMap(each -> each.sides().stream()).toList()) {
      Path folder = side.build().jvm().folder();
      places.add(folder);
      Stream.concat(
              side.benchmark().key().params().values().stream(),
              settings.jvmArgsOf(side).all().stream()
                  .map(option -> option.replaceFirst("^-D[^=]*=", "")))
          .forEach(name -> NamedFiles.in(folder, name).ifPresent(places::add));
    }
    // A copy holds what the checkout does, and may be made again in another place.
    List<Path> copies = edits().stream().flatMap(each -> each.copies().stream()).toList();
    return places.stream().filter(place -> copies.stream().noneMatch(place::startsWith)).toList();
  }

  /** Changes with any file that either side is given. */
  String digest() {
    return Stream.concat(
            builds().map(BenchmarkBuild::classPath), Stream.of(List.copyOf(namedFiles)))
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
    List<Integer> all = IntStream.range(0, run + rest.size()).boxed().toList();
    List<Integer> mine = isAlone ? shard.select(all) : shard.selectAny(all);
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
      List<Subject> leftOut,
      List<String> warnings,
      CompareRules rules,
      int timesInAll,
      Choice choice) {
    /** A line for each kind of difference. */
    List<String> whatDiffers(int mostNames) {
      return Stream.concat(
              timed.stream()
                  .map(each -> each.sides().map(side -> side.build().jvm()))
                  .distinct()
                  .flatMap(Choice::betweenJvms)
                  .distinct(),
              choice.differences().lines(mostNames).stream())
          .toList();
    }
  }
}
