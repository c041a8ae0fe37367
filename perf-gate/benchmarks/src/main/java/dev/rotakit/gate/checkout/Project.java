package dev.rotakit.gate.checkout;

import com.google.common.collect.Sets;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.InputFile;
import dev.rotakit.gate.io.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is to be gated in a tree, as its files show it before any build. All paths are relative to
 * its root.
 *
 * @param folder where its build starts
 * @param plugins the modules with a rotation plugin
 * @param benchmarks those whose sources have benchmarks
 * @param perhaps others that run JMH's processor, and so may inherit benchmarks from a library
 * @param remarks on what it leaves out
 */
record Project(
    BuildTool tool,
    Path folder,
    Set<Path> plugins,
    Set<Path> benchmarks,
    Set<Path> perhaps,
    List<String> remarks) {
  private static final List<String> BUILD_FILES =
      Stream.of(List.of(Pom.FILE), Gradle.BUILD_FILES, Gradle.SETTINGS_FILES)
          .flatMap(List::stream)
          .toList();

  /** Of the build that the current folder is part of, or else of the only one under it. */
  static Project find(Path root, Set<Path> files, Path here, Recipe recipe) {
    if (recipe.command().isPresent()) {
      return new Project(
          new OwnCommand(here, recipe.command().get()),
          here,
          Set.of(),
          Set.of(),
          Set.of(),
          List.of());
    }
    Path start =
        Folders.upFrom(here)
            .filter(folder -> hasOneOf(root.resolve(folder), BUILD_FILES))
            .findFirst()
            .orElseGet(() -> onlyBuildUnder(here, files));
    boolean isMaven = Files.exists(root.resolve(start).resolve(Pom.FILE));
    Path folder =
        isMaven
            ? root.relativize(Maven.projectAround(root, root.resolve(start)))
            : Folders.upFrom(start)
                .filter(above -> hasOneOf(root.resolve(above), Gradle.SETTINGS_FILES))
                .findFirst()
                .orElse(start);
    // Maven itself reads this variable only from 3.9 on.
    List<String> extra =
        Words.of("MAVEN_ARGS", List.of(System.getenv().getOrDefault("MAVEN_ARGS", "")));
    BuildTool tool =
        isMaven ? new Maven(folder, recipe.wantsBenchmarks(), extra) : new Gradle(folder);
    Project project =
        scan(tool, folder, root, files, recipe.wantsPlugin(), recipe.wantsBenchmarks());
    if (project.modules().isEmpty() && !recipe.namesClassPath()) {
      throw new BadInput(root.resolve(folder) + " has no " + lacking(recipe));
    }
    return project;
  }

  private static String lacking(Recipe recipe) {
    if (!recipe.wantsBenchmarks()) {
      return "rotation plugin, so leave out the options that are for rotations";
    }
    return "source with JMH's @Benchmark, "
        + (recipe.wantsPlugin()
            ? "and no rotation plugin. Add one, or run this in the folder of the project that has them"
            : "so leave out the options that are for benchmarks");
  }

  /** The same project, as another tree has it. */
  Project in(Path root, Set<Path> files, boolean withBenchmarks) {
    return tool instanceof OwnCommand
        ? this
        : scan(tool, folder, root, files, true, withBenchmarks);
  }

  private static Project scan(
      BuildTool tool,
      Path folder,
      Path root,
      Set<Path> files,
      boolean withPlugins,
      boolean withBenchmarks) {
    boolean isMaven = tool instanceof Maven;
    Set<Path> reactor =
        Pom.in(root.resolve(folder))
            .filter(pom -> isMaven)
            .map(pom -> pom.reactor().keySet())
            .orElse(Set.of());
    Predicate<Path> isListed = module -> !isMaven || reactor.contains(root.resolve(module));
    List<Path> own =
        files.stream()
            .map(root::resolve)
            .filter(
                file ->
                    file.startsWith(root.resolve(folder))
                        || reactor.stream().anyMatch(file::startsWith))
            .filter(Files::isRegularFile)
            .toList();
    Function<Stream<Path>, Set<Path>> modulesOf =
        some ->
            some.map(file -> moduleOf(root, root.relativize(file), isMaven))
                .collect(Collectors.toCollection(TreeSet::new));

    Set<Path> plugins =
        modulesOf.apply(own.stream().filter(file -> withPlugins && Sources.listsAPlugin(file)));
    plugins.removeIf(isListed.negate());
    List<Path> sources =
        own.stream().filter(file -> withBenchmarks && Sources.isSource(file)).toList();
    Set<Path> all = modulesOf.apply(Sources.withBenchmarks(sources).stream());
    // Beside modules that the build lists, others are most often samples.
    Set<Path> benchmarks =
        plugins.isEmpty() && all.stream().noneMatch(isListed)
            ? all
            : new TreeSet<>(Sets.filter(all, isListed::test));
    Set<Path> perhaps = modulesOf.apply(sources.stream());
    perhaps.removeIf(
        module ->
            all.contains(module) || !isListed.test(module) || !namesJmh(root.resolve(module)));
    return new Project(
        tool,
        folder,
        plugins,
        benchmarks,
        perhaps,
        Sets.difference(all, benchmarks).stream()
            .map(
                "the benchmarks in %s are not gated, since the build does not list that module"
                    ::formatted)
            .toList());
  }

  private static boolean namesJmh(Path module) {
    return BUILD_FILES.stream()
        .map(module::resolve)
        .filter(Files::isRegularFile)
        .map(file -> InputFile.read(file).text())
        .anyMatch(text -> text.contains("jmh-generator") || text.contains("me.champeau.jmh"));
  }

  /** All that are to be built. */
  Set<Path> modules() {
    return new TreeSet<>(Sets.union(plugins, Sets.union(benchmarks, perhaps)));
  }

  private static boolean hasOneOf(Path folder, List<String> names) {
    return names.stream().anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  static boolean isABuildFile(Path file) {
    return BUILD_FILES.contains(String.valueOf(file.getFileName()));
  }

  private static Path onlyBuildUnder(Path here, Set<Path> files) {
    Set<Path> all =
        files.stream()
            .filter(file -> isABuildFile(file) && Folders.upFrom(file).anyMatch(here::equals))
            .map(file -> file.resolveSibling(""))
            .collect(Collectors.toCollection(TreeSet::new));
    List<Path> outermost =
        all.stream()
            .filter(folder -> Folders.upFrom(folder).skip(1).noneMatch(all::contains))
            .toList();
    if (outermost.size() != 1) {
      throw new BadInput(
          outermost.isEmpty()
              ? "this checkout has no Maven or Gradle build here. Say how to build it with --build, and what that makes with --benchmarks or --plugin"
              : "this checkout has several projects; run this in the folder of one: " + outermost);
    }
    return outermost.get(0);
  }

  /** Of a source or of something built. Gradle's modules need no file of their own. */
  private static Path moduleOf(Path root, Path file, boolean isMaven) {
    return Folders.upFrom(file)
        .filter(
            folder ->
                isMaven
                    ? Files.isRegularFile(root.resolve(folder).resolve(Pom.FILE))
                    : hasOneOf(root.resolve(folder), BUILD_FILES)
                        || (file.startsWith(folder.resolve("src"))
                            || file.startsWith(folder.resolve("build/libs"))))
        .findFirst()
        .orElse(Folders.ROOT);
  }

  /** The module that this file of the tree belongs to. Empty for one from outside the tree. */
  Optional<Path> moduleOf(Tree tree, Path file) {
    return Optional.of(file)
        .filter(path -> path.startsWith(tree.root))
        .map(path -> moduleOf(tree.root, tree.root.relativize(path), tool instanceof Maven));
  }
}
