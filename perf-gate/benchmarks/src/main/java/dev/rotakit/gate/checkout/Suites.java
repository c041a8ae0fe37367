package dev.rotakit.gate.checkout;

import com.google.common.collect.Sets;
import dev.rotakit.gate.benchmarks.Suite;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.selection.Edits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a suite of each module that has benchmarks, in the working tree or in the baseline. */
final class Suites {
  private final Project project;
  private final Tree today;
  private final Path here;
  private final Map<List<Object>, TodaysBenchmarks.Overlay> withTodays = new HashMap<>();

  Suites(Project project, Tree today, Path here) {
    this.project = project;
    this.today = today;
    this.here = here;
  }

  /** Those whose build has listed any. */
  static Set<Path> modulesOf(Tree tree) {
    return tree.modules.stream()
        .filter(BuiltModule::hasBenchmarks)
        .map(module -> tree.root.relativize(module.folder()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** A sentence on each module whose sources promised benchmarks in vain. */
  List<String> emptyLists() {
    return Sets.difference(project.benchmarks(), modulesOf(today)).stream()
        .map(
            module ->
                "%s has benchmarks, but its build left JMH's list of them empty, so they cannot run. %s"
                    .formatted(
                        module.equals(Folders.ROOT) ? "the project" : module,
                        project.tool() instanceof Maven
                            ? "Give the compiler jmh-generator-annprocess as an annotation processor; a profile that builds them goes in MAVEN_ARGS"
                            : "Apply the plugin me.champeau.jmh and keep them in src/jmh, or add jmh-generator-annprocess as an annotationProcessor"))
        .toList();
  }

  List<Suite> between(Both<Tree> trees, Both<SideChoice> choices, Suite.Origin origin) {
    Set<Path> modules = new TreeSet<>(modulesOf(today));
    if (trees.candidate().equals(today)) {
      modules.addAll(modulesOf(trees.baseline()));
    }
    List<Suite> suites = new ArrayList<>();
    for (Path name : modules) {
      Both<TodaysBenchmarks.Overlay> outcomes =
          trees.with(choices, (tree, choice) -> todays(tree, name, choice));
      suites.add(
          new Suite(
              trees.with(choices, (tree, choice) -> builds(tree, name, choice)),
              outcomes.stream().flatMap(outcome -> outcome.warnings().stream()).toList(),
              Optional.of(
                  trees.candidate().equals(today)
                      ? origin.alsoEditing(outcomes.baseline().edited())
                      : origin)));
    }
    return suites;
  }

  private Suite.Builds builds(Tree tree, Path name, SideChoice choice) {
    TodaysBenchmarks.Overlay todays = todays(tree, name, choice);
    // A class that has moved belongs to the module that has it today.
    Set<String> ofOthers = new TreeSet<>();
    for (Tree each : List.of(tree, today)) {
      Sets.difference(modulesOf(each), Set.of(name))
          .forEach(other -> ofOthers.addAll(classesOf(each, other)));
      ofOthers.removeAll(classesOf(each, name));
    }
    return new Suite.Builds(
        tree.module(name)
            .filter(BuiltModule::hasBenchmarks)
            .map(module -> build(tree, name, choice, module.classPath(), module.launch())),
        todays.build(),
        todays.replaced(),
        ofOthers);
  }

  private static Set<String> classesOf(Tree tree, Path name) {
    return tree.module(name)
        .map(
            module ->
                BenchmarkSources.classesIn(
                    Stream.concat(module.tests().stream(), module.classes().stream()).toList()))
        .orElse(Set.of());
  }

  private TodaysBenchmarks.Overlay todays(Tree tree, Path name, SideChoice choice) {
    return tree.equals(today) || !modulesOf(today).contains(name)
        ? TodaysBenchmarks.Overlay.NONE
        : withTodays.computeIfAbsent(
            List.of(tree, name),
            unused ->
                new TodaysBenchmarks(project, today, tree, name)
                    .outcome((classPath, launch) -> build(tree, name, choice, classPath, launch)));
  }

  /** A commit that lacks the module runs in today's folder of it. */
  private BenchmarkBuild build(
      Tree tree, Path name, SideChoice choice, List<Path> classPath, Launch launch) {
    Path folder = (Files.isDirectory(tree.root.resolve(name)) ? tree : today).root.resolve(name);
    return new BenchmarkBuild(
        classPath, choice.jvm(launch, folder, tree.root.resolve(here)), launch.settings());
  }

  static Suite.Origin originOf(Both<Tree> sides, Path checkout) {
    Set<Path> changed = sides.candidate().filesDifferingFrom(sides.baseline());
    return new Suite.Origin(
        checkout,
        new Edits(
            sides.map(tree -> tree.root),
            sides.stream().map(tree -> tree.commit).toList(),
            changed,
            changed.stream().allMatch(Sources::isSource),
            !sides.differIn(Tree::libraries)
                && changed.stream().noneMatch(file -> file.toString().endsWith(".jar"))),
        changed.stream()
            .map(sides.candidate().root::resolve)
            .filter(file -> Sources.isSource(file) && Files.isRegularFile(file))
            .map(Sources::classOf)
            .collect(Collectors.toSet()));
  }
}
