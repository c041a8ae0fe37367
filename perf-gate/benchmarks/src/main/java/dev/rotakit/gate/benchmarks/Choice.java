package dev.rotakit.gate.benchmarks;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.benchmarks.list.NamedFiles;
import dev.rotakit.gate.benchmarks.selection.Selector;
import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.Jvm;
import dev.rotakit.gate.run.Progress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which benchmarks of a plan are to be timed.
 *
 * @param reasons why, for each of those, in the plan's order
 * @param withOtherCode those whose own class differs between the sides
 * @param edited those whose own source differs
 * @param perhapsBroken those that need no verdict if they fail alike on both sides
 */
record Choice(
    Differences differences,
    Map<JmhRow.Key, String> reasons,
    Set<JmhRow.Key> withOtherCode,
    Set<JmhRow.Key> edited,
    Set<JmhRow.Key> perhapsBroken) {
  /** Once it {@code isOutOfTime}, a benchmark that needs a trace is timed instead. */
  static Choice of(
      BenchmarkPlan plan,
      JmhSettings settings,
      boolean measuresAll,
      BooleanSupplier isOutOfTime,
      Progress progress) {
    Map<JmhRow.Key, String> found = new HashMap<>();
    for (GatedBenchmark each : plan.paired()) {
      plan.reasonOutsideTheCode(each)
          .or(() -> reasonInTheJvms(each.sides(), settings))
          .or(() -> Optional.of("--measure-all is given").filter(why -> measuresAll))
          .ifPresent(why -> found.put(each.listed().key(), why));
    }
    Differences all = Differences.NONE;
    Set<JmhRow.Key> perhapsBroken = new HashSet<>();
    Set<JmhRow.Key> withOtherCode = new HashSet<>();
    for (List<GatedBenchmark> group :
        plan.paired().stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.sides().map(JmhSide::build),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      Both<BenchmarkBuild> builds = group.get(0).sides().map(JmhSide::build);
      try (BuildFiles before = Selector.filesOf(builds.baseline());
          BuildFiles after = Selector.filesOf(builds.candidate())) {
        Selector selector =
            new Selector(
                builds, new Both<>(before, after), plan.edits(), settings, isOutOfTime, progress);
        List<Both<JmhSide>> inQuestion =
            group.stream()
                .filter(each -> !found.containsKey(each.listed().key()))
                .map(GatedBenchmark::sides)
                .toList();
        found.putAll(selector.reasons(inQuestion));
        perhapsBroken.addAll(selector.perhapsBroken());
        all = all.and(selector.differences());
        withOtherCode.addAll(
            withOtherCode(Lists.transform(group, GatedBenchmark::listed), selector.differences()));
      }
    }
    Map<JmhRow.Key, String> reasons = new LinkedHashMap<>();
    plan.listed().stream()
        .map(ListedBenchmark::key)
        .filter(found::containsKey)
        .forEach(key -> reasons.put(key, found.get(key)));
    Set<JmhRow.Key> edited =
        plan.listed().stream()
            .map(ListedBenchmark::key)
            .filter(plan::isEdited)
            .collect(Collectors.toSet());
    return new Choice(all, reasons, withOtherCode, edited, perhapsBroken);
  }

  private static Optional<String> reasonInTheJvms(Both<JmhSide> sides, JmhSettings settings) {
    Both<Jvm> jvms = sides.map(side -> side.build().jvm());
    if (betweenJvms(jvms).findAny().isPresent()) {
      return Optional.of(
          "the sides' JDKs or JVM options differ"
              + (jvms.differIn(Jvm::environment) ? ", or their environments" : ""));
    }
    return settings.jvmArgsOf(sides.candidate()).all().stream()
        .filter(option -> jvms.differIn(Jvm::folder) && NamedFiles.namesARelativePath(option))
        .filter(
            option ->
                !sides.candidate().benchmark().jvmArgs().all().contains(option)
                    || settings.jmhArgs().words().stream().anyMatch(word -> word.contains(option)))
        .findFirst()
        .map(option -> "each side has its own file for " + option);
  }

  /** A line for each thing that differs, apart from the folder. */
  static Stream<String> betweenJvms(Both<Jvm> jvms) {
    Both<String> options =
        jvms.map(jvm -> jvm.options().isEmpty() ? "none" : String.join(" ", jvm.options()));
    Set<String> variables = new TreeSet<>();
    Sets.symmetricDifference(
            jvms.baseline().environment().entrySet(), jvms.candidate().environment().entrySet())
        .forEach(variable -> variables.add(variable.getKey()));
    return Streams.concat(
        Stream.of("JDK: from %s to %s".formatted(jvms.baseline().name(), jvms.candidate().name()))
            .filter(line -> jvms.differIn(Jvm::java)),
        Stream.of("JVM options: from %s to %s".formatted(options.baseline(), options.candidate()))
            .filter(line -> jvms.differIn(Jvm::options)),
        Stream.of("environment: " + String.join(", ", variables))
            .filter(line -> !variables.isEmpty()));
  }

  /** A changed method counts for every benchmark of its class, unless it is one of them. */
  private static List<JmhRow.Key> withOtherCode(
      List<ListedBenchmark> benchmarks, Differences differences) {
    Set<String> names =
        benchmarks.stream().map(each -> each.key().benchmark()).collect(Collectors.toSet());
    Set<String> changed = new HashSet<>();
    differences
        .methods()
        .forEach(
            (method, change) -> {
              String owner = method.owner().replace('/', '.').replace('$', '.');
              if (change == Differences.Change.CHANGED) {
                changed.add(
                    names.contains(owner + "." + method.name())
                        ? owner + "." + method.name()
                        : method.owner().replace('/', '.').replaceFirst("\\$.*", ""));
              }
            });
    return benchmarks.stream()
        .map(ListedBenchmark::key)
        .filter(key -> changed.contains(key.benchmark()) || Suite.holds(changed, key))
        .toList();
  }

  /** An edit to a benchmark may be all that a row shows. */
  Finding remarkingOn(GatedBenchmark benchmark, Finding finding) {
    if (!finding.isTimeAgainstBaseline() && !finding.isInDoubtOrRegressed()) {
      return finding;
    }
    Finding told =
        finding.adding(edited.contains(benchmark.listed().key()) ? editOf(benchmark) : "");
    return withOtherCode.contains(benchmark.listed().key())
        ? told.adding("the benchmark's own code differs")
        : told;
  }

  private static String editOf(GatedBenchmark benchmark) {
    return "the benchmark was edited"
        + (benchmark.hasTodaysBaseline() ? ", and both sides run today's version" : "");
  }

  boolean times(GatedBenchmark benchmark) {
    return reasons.containsKey(benchmark.listed().key());
  }

  Finding skipped(GatedBenchmark benchmark) {
    return Finding.note(
        benchmark.score(),
        Measure.TIME_OVER_BASELINE,
        Verdict.UNCHANGED,
        edited.contains(benchmark.listed().key())
            ? "not timed: " + editOf(benchmark) + "; it reaches nothing that differs"
            : differences.isEmpty() && edited.isEmpty()
                ? "not timed: both sides have the same code"
                : "not timed: it reaches nothing that differs");
  }
}
