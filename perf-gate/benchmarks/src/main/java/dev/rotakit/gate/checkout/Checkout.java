package dev.rotakit.gate.checkout;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import dev.rotakit.gate.benchmarks.Suite;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.list.TypedClassPath;
import dev.rotakit.gate.io.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A git checkout with a plugin or with benchmarks, and the builds of its commits. */
public final class Checkout implements AutoCloseable {
  private final Git git;
  private final Path here;
  private final Recipe recipe;
  private final Snapshot snapshot;
  private final Project project;
  private final BuildCache cache = new BuildCache(BuildCache.usualFolder(), BuildCache.USUAL_BYTES);
  private final TreeBuilder builder;
  private final Map<Commit, Tree> trees = new HashMap<>();
  private final Map<Commit, BadInput> failures = new HashMap<>();
  private final Supplier<Tree> today = Suppliers.memoize(this::buildWorkingTree);
  private final Supplier<Suites> suites;

  /** Notes the working tree as it is now, and builds nothing yet. */
  public Checkout(Path folder, Recipe recipe, PrintWriter out) {
    git = Git.around(folder);
    this.recipe = recipe;
    Leftovers leftovers = new Leftovers(BuildCache.usualFolder(), recipe.command().isPresent());
    try {
      here = git.root().toRealPath().relativize(folder.toRealPath());
      snapshot = Snapshot.ofWorkingTree(git, leftovers);
      project = Project.find(git.root(), snapshot.files().keySet(), here, recipe);
      builder =
          new TreeBuilder(
              project,
              IgnoredFiles.of(snapshot, leftovers),
              tree -> recipe.namesClassPath() ? typedIn(tree).entries() : List.of(),
              cache,
              out);
    } catch (IOException e) {
      throw BadInput.of(folder, e);
    }
    suites = Suppliers.memoize(() -> new Suites(project, today.get(), here));
  }

  public boolean hasPlugin() {
    return recipe.namesClassPath() ? recipe.wantsPlugin() : !project.plugins().isEmpty();
  }

  /** As far as the sources of the working tree show. */
  public boolean hasBenchmarks() {
    return !hasPlugin() || !project.benchmarks().isEmpty();
  }

  public Commit commit(String option, String ref) {
    return git.commit(option, ref);
  }

  public Commit head() {
    return git.commit("", snapshot.commit());
  }

  public Commit mergeBase(Commit one, Commit other) {
    return git.mergeBase(one, other);
  }

  /** From the one to the other, with both. Each is a parent of the next. */
  public List<Commit> history(Commit from, Commit to) {
    return git.lineFrom(from, to);
  }

  public boolean hasUncommittedEdits() {
    return snapshot.repositories().anyMatch(each -> each.git().edited().findAny().isPresent());
  }

  /** Refuses one whose benchmarks cannot run, before time is spent on another build. */
  public Tree workingTree() {
    if (!hasPlugin() && !recipe.namesClassPath() && Suites.modulesOf(today.get()).isEmpty()) {
      throw new BadInput(
          suites.get().emptyLists().stream()
              .findFirst()
              .orElse("the project has no source with JMH's @Benchmark, and inherits none"));
    }
    return today.get();
  }

  private Tree buildWorkingTree() {
    return builder.build(
        new TreeBuilder.Order(
            "working",
            "the working tree",
            snapshot,
            root -> project.modules(),
            List.of(project.modules(), recipe.paths())));
  }

  public Tree treeOf(Commit commit) {
    Tree working = workingTree();
    if (failures.containsKey(commit)) {
      throw failures.get(commit);
    }
    try {
      Tree tree = trees.computeIfAbsent(commit, this::build);
      TreeBuilder.requireItsLibrariesIntact(working);
      return tree;
    } catch (BadInput e) {
      failures.put(commit, e);
      throw e;
    }
  }

  private Tree build(Commit commit) {
    Snapshot its;
    try {
      its = Snapshot.of(git, commit.id());
    } catch (IOException e) {
      throw BadInput.of(git.root(), e);
    }
    // Today's benchmarks run on these, if the commit lacks their own module.
    Set<Path> used =
        project.modules().stream()
            .flatMap(name -> today.get().module(name).stream())
            .flatMap(module -> module.dependencies().stream())
            .flatMap(entry -> project.moduleOf(today.get(), entry).stream())
            .collect(Collectors.toCollection(TreeSet::new));
    Function<Path, Set<Path>> modules =
        root -> {
          Set<Path> wanted = project.modules();
          if (!wanted.stream().map(root::resolve).allMatch(Files::isDirectory)) {
            wanted.addAll(used);
          }
          if (recipe.mindsRemovals()) {
            wanted.addAll(
                project.in(root, its.files().keySet(), recipe.wantsBenchmarks()).modules());
          }
          return wanted;
        };
    return builder.build(
        new TreeBuilder.Order(
            commit.shortId(),
            commit.toString(),
            its,
            modules,
            List.of(
                project.modules(),
                used,
                recipe.paths(),
                recipe.wantsBenchmarks(),
                recipe.mindsRemovals())));
  }

  private TypedClassPath typedIn(Tree tree) {
    return recipe.classPathIn(tree.root, git.root(), here);
  }

  /** The class path of each side's plugins. Empty if the checkout has none. */
  public Optional<Both<List<Path>>> pluginsOf(Both<Tree> sides) {
    if (!hasPlugin()) {
      if (recipe.wantsPlugin()
          && recipe.mindsRemovals()
          && !pluginModulesOf(sides.baseline()).isEmpty()) {
        throw new BadInput(
            "%s has a rotation plugin, and the working tree has none; if intended, pass --allow-missing"
                .formatted(sides.baseline().name));
      }
      return Optional.empty();
    }
    Both<List<Path>> classPaths =
        sides.map(tree -> recipe.namesClassPath() ? typedIn(tree).entries() : pluginOf(tree));
    new Provenance(project, sides, sides.candidate().filesDifferingFrom(sides.baseline()))
        .check(classPaths);
    return Optional.of(classPaths);
  }

  private Set<Path> pluginModulesOf(Tree tree) {
    return project.in(tree.root, tree.files.keySet(), /* withBenchmarks= */ false).plugins();
  }

  /** Without Rotakit's own jars from a repository, since a plugin runs on ours. */
  private List<Path> pluginOf(Tree tree) {
    List<Path> entries =
        Sets.union(project.plugins(), pluginModulesOf(tree)).stream()
            .flatMap(name -> tree.module(name).stream())
            .flatMap(module -> Stream.concat(module.main().stream(), module.runtime().stream()))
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
              .formatted(tree.name, project.plugins()));
    }
    return entries;
  }

  /** One for each module with benchmarks. */
  public List<Suite> suitesOf(Both<Tree> sides, Both<SideChoice> choices) {
    if (!recipe.wantsBenchmarks()) {
      return List.of();
    }
    Suite.Origin origin = Suites.originOf(sides, git.root());
    List<Suite> all =
        recipe.namesClassPath()
            ? List.of(
                Suite.of(
                    sides.map(this::typedIn),
                    choices.with(sides, (choice, tree) -> choice.jvmIn(tree.root.resolve(here))),
                    Optional.of(origin)))
            : suites.get().between(sides, choices, origin);
    all.forEach(new Provenance(project, sides, origin.edits().files())::check);
    return all;
  }

  /** A sentence on each module whose benchmarks would go unguarded, since they cannot run. */
  public List<String> unlisted() {
    return recipe.namesClassPath() ? List.of() : suites.get().emptyLists();
  }

  /** On the benchmarks that are not gated. */
  public List<String> warnings() {
    return Stream.concat(project.remarks().stream(), unlisted().stream()).toList();
  }

  @Override
  public void close() {
    cache.close();
  }
}
