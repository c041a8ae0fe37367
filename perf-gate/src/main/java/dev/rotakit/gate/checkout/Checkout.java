package dev.rotakit.gate.checkout;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.jmh.Suite;
import dev.rotakit.gate.jmh.list.TypedClassPath;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.run.Jvm;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A git checkout with a plugin or with benchmarks, and the builds of its commits. */
public final class Checkout implements AutoCloseable {
  private final Git git;
  private final Path here;
  private final Recipe recipe;
  private final Project project;
  private final BuildCache cache = new BuildCache(BuildCache.usualFolder(), BuildCache.USUAL_BYTES);
  private final TreeBuilder builder;
  private final Map<Commit, Tree> trees = new HashMap<>();
  private final Map<Commit, BadInput> failures = new HashMap<>();
  private final Map<List<Object>, TodaysBenchmarks.Outcome> withTodays = new HashMap<>();
  private final Supplier<List<Path>> files;
  private final Supplier<Tree> today = Suppliers.memoize(this::buildWorkingTree);

  /** Builds nothing yet. */
  public Checkout(Path folder, Recipe recipe, PrintWriter out) {
    git = Git.around(folder);
    try {
      here = git.root().toRealPath().relativize(folder.toRealPath());
    } catch (IOException e) {
      throw BadInput.of(folder, e);
    }
    this.recipe = recipe;
    files = Suppliers.memoize(git::files);
    project = Project.find(git, here, recipe);
    builder = new TreeBuilder(git, project.tool(), cache, out);
  }

  public boolean hasPlugin() {
    return project.hasPlugin();
  }

  public Commit commit(String option, String ref) {
    return git.commit(option, ref);
  }

  public Commit head() {
    return git.commit("this checkout has no commit yet", "HEAD");
  }

  public Commit mergeBase(Commit one, Commit other) {
    return git.mergeBase(one, other);
  }

  /** From the one to the other, with both. */
  public List<Commit> history(Commit from, Commit to) {
    return Stream.concat(Stream.of(from), git.firstParents(from, to).stream()).toList();
  }

  public boolean hasUncommittedEdits() {
    return git.hasUncommittedEdits();
  }

  /** Refuses one whose benchmarks cannot run, before time is spent on another build. */
  public Tree workingTree() {
    if (!project.hasPlugin() && !recipe.namesClassPath() && modulesWithAList().isEmpty()) {
      throw new BadInput(noList(project.modules().iterator().next()));
    }
    return today.get();
  }

  private Tree buildWorkingTree() {
    Tree tree = builder.workingTree(project.modules());
    if (project.tool() instanceof Maven && !project.hasPlugin()) {
      refuseOwnCodeFromARepository(tree);
    }
    return tree;
  }

  /** Both sides would get the same jar, and pass whatever the change. */
  private void refuseOwnCodeFromARepository(Tree tree) {
    List<String> jars =
        tree.modules.stream()
            .flatMap(BuiltModule::entries)
            .filter(entry -> !entry.startsWith(tree.root))
            .map(entry -> entry.toString().replace(File.separatorChar, '/'))
            .toList();
    for (Path file : files.get()) {
      Optional<Pom> pom = pomAt(tree.root.resolve(file));
      if (pom.map(Pom::placeInARepository)
          .filter(place -> jars.stream().anyMatch(jar -> jar.contains(place)))
          .isPresent()) {
        throw new BadInput(
            "the benchmarks take the code of %s from a Maven repository, where no change to it can show. Run this in %s, or list both as modules of one build"
                .formatted(file, pom.get().folder()));
      }
    }
  }

  /** A template or a test's input may have the name too. */
  private static Optional<Pom> pomAt(Path file) {
    try {
      return file.endsWith(Pom.FILE) ? Pom.in(file.resolveSibling("")) : Optional.empty();
    } catch (BadInput e) {
      return Optional.empty();
    }
  }

  public Tree treeOf(Commit commit) {
    Set<Path> used = new TreeSet<>();
    modulesOf(workingTree())
        .flatMap(module -> module.dependencies().stream())
        .flatMap(entry -> project.moduleOf(workingTree(), entry).stream())
        .forEach(used::add);
    if (failures.containsKey(commit)) {
      throw failures.get(commit);
    }
    try {
      return trees.computeIfAbsent(
          commit, unused -> builder.treeOf(commit, project.modules(), used));
    } catch (BadInput e) {
      failures.put(commit, e);
      throw e;
    }
  }

  private Stream<BuiltModule> modulesOf(Tree tree) {
    return project.modules().stream().flatMap(name -> tree.module(name).stream());
  }

  /** Without Rotakit's own jars from a repository, since a plugin runs on ours. */
  public List<Path> pluginOf(Tree tree) {
    if (recipe.namesClassPath()) {
      return TypedClassPath.parse("--plugin", recipe.paths(), tree.root.resolve(here)).entries();
    }
    List<Path> entries =
        modulesOf(tree)
            .flatMap(
                module -> Stream.concat(module.main().stream(), module.dependencies().stream()))
            .filter(
                entry ->
                    entry.startsWith(tree.root)
                        || !String.valueOf(entry.getFileName())
                            .matches("rotakit-(api|plugins|tck|foreign)-.*"))
            .distinct()
            .toList();
    if (entries.isEmpty()) {
      throw new BadInput(
          "%s has no plugin in %s; choose a commit that has"
              .formatted(tree.root, project.modules()));
    }
    return entries;
  }

  /**
   * One for each module with benchmarks.
   *
   * @param jvms a side's JVM, from the folder that it would have by itself and the side's copy of
   *     ours
   */
  public List<Suite> suitesOf(Both<Tree> sides, Both<BiFunction<Path, Path, Jvm>> jvms) {
    List<Path> roots = sides.stream().map(tree -> tree.root).toList();
    if (recipe.namesClassPath()) {
      Both<Path> folders = sides.map(tree -> tree.root.resolve(here));
      return List.of(
          Suite.of(
                  folders.map(
                      folder -> TypedClassPath.parse("--benchmarks", recipe.paths(), folder)),
                  jvms.with(folders, (jvm, folder) -> jvm.apply(folder, folder)))
              .in(roots));
    }
    List<String> warnings = new ArrayList<>(project.remarks());
    Sets.difference(project.modules(), modulesWithAList())
        .forEach(name -> warnings.add(noList(name)));
    List<Suite> suites = new ArrayList<>();
    for (Path name : modulesWithAList()) {
      Both<TodaysBenchmarks.Outcome> outcomes =
          sides.with(
              jvms,
              (tree, jvm) ->
                  withTodays.computeIfAbsent(
                      List.of(tree, name),
                      unused ->
                          new TodaysBenchmarks(
                                  project,
                                  workingTree(),
                                  tree,
                                  name,
                                  jvm.apply(tree.root.resolve(name), tree.root.resolve(here)))
                              .outcome(files.get())));
      outcomes.stream().forEach(outcome -> warnings.addAll(outcome.warnings()));
      suites.add(
          new Suite(
              outcomes.map(TodaysBenchmarks.Outcome::builds),
              List.copyOf(warnings),
              differOnlyInSourcesOf(name, sides),
              roots));
    }
    return suites;
  }

  /**
   * Whether the module's class path shows all that differs, so that no file which a benchmark opens
   * can.
   */
  private boolean differOnlyInSourcesOf(Path name, Both<Tree> sides) {
    Tree tree = workingTree();
    Set<Path> onItsPath =
        tree.module(name)
            .orElseThrow()
            .entries()
            .flatMap(entry -> project.moduleOf(tree, entry).stream())
            .collect(Collectors.toSet());
    return git
        .changedFiles(sides.baseline().commit.orElseThrow(), sides.candidate().commit)
        .stream()
        .map(git.root()::resolve)
        .filter(file -> !OutputFolder.isOurs(file) && !file.endsWith("dependency-reduced-pom.xml"))
        .allMatch(
            file ->
                Project.isSource(file)
                    && project.moduleOf(tree, file).filter(onItsPath::contains).isPresent());
  }

  private Set<Path> modulesWithAList() {
    return Sets.filter(
        project.modules(),
        name -> today.get().module(name).filter(BuiltModule::hasBenchmarks).isPresent());
  }

  private String noList(Path module) {
    return "%s has benchmarks, but its build left JMH's list of them empty, so they cannot run. %s"
        .formatted(
            git.root().resolve(module),
            project.tool() instanceof Maven
                ? "Give the compiler jmh-generator-annprocess as an annotation processor, and run mvn clean; a profile that builds them goes in MAVEN_ARGS"
                : "Apply the plugin me.champeau.jmh, and keep them in src/jmh");
  }

  @Override
  public void close() {
    cache.close();
  }
}
