package dev.rotakit.gate.checkout;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.InputFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is to be gated in the working tree, as its files show it before any build. All paths are
 * relative to the checkout's root.
 *
 * @param modules those with a plugin, or else with benchmarks
 * @param remarks on what it leaves out
 */
record Project(BuildTool tool, boolean hasPlugin, Set<Path> modules, List<String> remarks) {
  private static final Path ROOT = Path.of("");
  private static final Pattern SOURCE =
      Pattern.compile("(?!.*/src/[^/]+/resources/).*\\.(java|kt|scala|groovy)");
  private static final Pattern BENCHMARK =
      Pattern.compile("@(org\\.openjdk\\.jmh\\.annotations\\.)?Benchmark\\b");
  private static final Pattern PROVIDES =
      Pattern.compile("provides\\s+(dev\\.rotakit\\.)?RotationAlgorithm\\b");

  /** Of the build that the folder is part of, or else of the only one under it. */
  static Project find(Git git, Path here, Recipe recipe) {
    if (recipe.command().isPresent()) {
      return new Project(
          new OwnCommand(here, recipe.command().get()),
          !recipe.wantsBenchmarks(),
          Set.of(),
          List.of());
    }
    Path root = git.root();
    List<Path> files = git.files();
    Path start =
        upFrom(here)
            .filter(folder -> hasABuild(root.resolve(folder)))
            .findFirst()
            .orElseGet(() -> onlyBuildUnder(here, files));
    boolean isMaven = Files.exists(root.resolve(start).resolve(Pom.FILE));
    Path project =
        isMaven
            ? root.relativize(Maven.projectAround(root, root.resolve(start)))
            : upFrom(start)
                .filter(folder -> hasOneOf(root.resolve(folder), Gradle.SETTINGS_FILES))
                .findFirst()
                .orElse(start);
    Set<Path> reactor =
        Pom.in(root.resolve(project)).map(pom -> pom.reactor().keySet()).orElse(Set.of());
    Predicate<Path> isListed = module -> !isMaven || reactor.contains(root.resolve(module));
    Function<Predicate<Path>, Set<Path>> modulesWith =
        test ->
            files.stream()
                .filter(
                    file ->
                        (root.resolve(file).startsWith(root.resolve(project))
                                || reactor.stream().anyMatch(root.resolve(file)::startsWith))
                            && test.test(root.resolve(file)))
                .map(file -> moduleOf(root, file, isMaven))
                .collect(Collectors.toCollection(TreeSet::new));

    Set<Path> plugins = Sets.filter(modulesWith.apply(Project::listsAPlugin), isListed::test);
    if (!recipe.wantsBenchmarks() && (!plugins.isEmpty() || recipe.namesClassPath())) {
      return new Project(toolOf(isMaven, project, "runtime"), true, plugins, List.of());
    }
    Set<Path> all = modulesWith.apply(Project::hasABenchmark);
    if (all.isEmpty() && !recipe.namesClassPath()) {
      throw new BadInput(
          "%s has no source with JMH's @Benchmark, %s"
              .formatted(
                  root.resolve(project),
                  plugins.isEmpty()
                      ? "and no rotation plugin. Add one, or run this in the folder of the project that has them"
                      : "so leave out the options that are for benchmarks"));
    }
    Set<Path> listed = Sets.filter(all, isListed::test);
    return new Project(
        toolOf(isMaven, project, "test"),
        false,
        listed.isEmpty() ? all : listed,
        listed.isEmpty()
            ? List.of()
            : Sets.difference(all, listed).stream()
                .map(
                    module ->
                        "the benchmarks in %s are not gated, since the build does not list that module"
                            .formatted(module))
                .toList());
  }

  private static BuildTool toolOf(boolean isMaven, Path project, String scope) {
    // Maven itself reads this variable only from 3.9 on.
    List<String> extra =
        Splitter.on(' ')
            .omitEmptyStrings()
            .splitToList(System.getenv().getOrDefault("MAVEN_ARGS", ""));
    return isMaven ? new Maven(project, scope, extra) : new Gradle(project);
  }

  private static Stream<Path> upFrom(Path folder) {
    return Stream.concat(
        Stream.iterate(folder, Objects::nonNull, Path::getParent), Stream.of(ROOT));
  }

  private static List<String> buildFiles() {
    return Stream.of(List.of(Pom.FILE), Gradle.BUILD_FILES, Gradle.SETTINGS_FILES)
        .flatMap(List::stream)
        .toList();
  }

  private static boolean hasABuild(Path folder) {
    return hasOneOf(folder, buildFiles());
  }

  private static boolean hasOneOf(Path folder, List<String> names) {
    return names.stream().anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
  }

  private static Path onlyBuildUnder(Path here, List<Path> files) {
    Set<Path> all =
        files.stream()
            .filter(
                file ->
                    buildFiles().contains(String.valueOf(file.getFileName()))
                        && upFrom(file).anyMatch(here::equals))
            .map(file -> file.resolveSibling(""))
            .collect(Collectors.toCollection(TreeSet::new));
    List<Path> outermost =
        all.stream().filter(folder -> upFrom(folder).skip(1).noneMatch(all::contains)).toList();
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
    return upFrom(file)
        .filter(
            folder ->
                isMaven
                    ? Files.isRegularFile(root.resolve(folder).resolve(Pom.FILE))
                    : hasABuild(root.resolve(folder))
                        || (file.startsWith(folder.resolve("src"))
                            || file.startsWith(folder.resolve("build/libs"))))
        .findFirst()
        .orElse(ROOT);
  }

  /** The module that has built this entry of a class path. Empty for one from outside the tree. */
  Optional<Path> moduleOf(Tree tree, Path entry) {
    return Optional.of(entry)
        .filter(path -> path.startsWith(tree.root))
        .map(path -> moduleOf(tree.root, tree.root.relativize(path), tool instanceof Maven));
  }

  private static boolean listsAPlugin(Path file) {
    String name = file.toString().replace(File.separatorChar, '/');
    return name.endsWith("/src/main/resources/META-INF/services/dev.rotakit.RotationAlgorithm")
        || (name.endsWith("/src/main/java/module-info.java")
            && PROVIDES.matcher(InputFile.read(file).text()).find());
  }

  static boolean isSource(Path file) {
    return SOURCE.matcher(file.toString().replace(File.separatorChar, '/')).matches();
  }

  private static boolean hasABenchmark(Path file) {
    if (!isSource(file)) {
      return false;
    }
    String text = InputFile.read(file).text();
    return text.contains(TodaysBenchmarks.JMH) && BENCHMARK.matcher(text).find();
  }
}
