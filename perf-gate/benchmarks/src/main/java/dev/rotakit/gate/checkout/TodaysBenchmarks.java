package dev.rotakit.gate.checkout;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.run.Jvm;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives an earlier commit the working tree's benchmarks of one module. They are compiled again,
 * against that commit, since a class file holds the constants of the code that it was compiled
 * against. JMH's generated classes name only the benchmarks and JMH, and are copied.
 */
final class TodaysBenchmarks {
  private static final Set<String> LISTS = Set.of(BenchmarkBuild.LIST, "META-INF/CompilerHints");

  /**
   * What the commit runs, and what the user should know of that.
   *
   * @param replaced the top-level classes that it runs in today's version
   * @param edited those of them whose sources differ from its own
   */
  record Overlay(
      Optional<BenchmarkBuild> build,
      Set<String> replaced,
      Set<String> edited,
      List<String> warnings) {
    static final Overlay NONE = new Overlay(Optional.empty(), Set.of(), Set.of(), List.of());
  }

  private final Project project;
  private final Tree today;
  private final Tree old;
  private final BuiltModule now;
  private final Optional<BuiltModule> then;
  private final Set<String> known;
  private final Path work;
  private final List<String> warnings = new ArrayList<>();

  TodaysBenchmarks(Project project, Tree today, Tree old, Path module) {
    this.project = project;
    this.today = today;
    this.old = old;
    now = today.module(module).orElseThrow();
    then = old.module(module);
    known =
        then.map(
                its ->
                    BenchmarkSources.classesIn(
                        now.keepsBenchmarksApart() ? its.tests() : its.classes()))
            .orElse(Set.of());
    work = old.scratch().resolve("todays").resolve(module).resolve("_");
  }

  /** The function makes a build of the earlier commit from its class path. */
  Overlay outcome(BiFunction<List<Path>, Launch, BenchmarkBuild> build) {
    List<Path> underneath = classPathUnderneath();
    if (underneath.isEmpty() && oldOutputs().isEmpty()) {
      return Overlay.NONE;
    }
    try {
      return outcome(underneath, build);
    } catch (IOException e) {
      throw BadInput.of(work, e);
    }
  }

  private Overlay outcome(
      List<Path> underneath, BiFunction<List<Path>, Launch, BenchmarkBuild> build)
      throws IOException {
    BenchmarkSources sources = new BenchmarkSources(today, now, then.isEmpty());
    Set<Path> editedFiles =
        Sets.intersection(Set.copyOf(sources.all()), today.filesDifferingFrom(old));
    Map<String, Set<Path>> stale = new TreeMap<>();
    sources.benchmarks.forEach(
        (type, file) -> {
          if (!known.contains(type)
              || (!editedFiles.isEmpty()
                  && !Collections.disjoint(sources.neededBy(file), editedFiles))) {
            stale.put(type, sources.neededBy(file));
          }
        });
    List<Path> resources = editedResources();
    Launch todays = now.launch().moved(today.root, old.root);
    Launch launch = then.filter(BuiltModule::hasBenchmarks).map(BuiltModule::launch).orElse(todays);
    boolean concernsAll = !resources.isEmpty() || !launch.definition().equals(todays.definition());
    if (stale.isEmpty() && !concernsAll) {
      return Overlay.NONE;
    }

    TempFolder.delete(work);
    Path compiled = Files.createDirectories(work.resolve("compiled"));
    Set<String> edited =
        compile(
            stale, Stream.concat(oldOutputs().stream(), underneath.stream()).toList(), compiled);
    Set<String> replaced = new TreeSet<>(edited);
    if (concernsAll) {
      replaced.addAll(Sets.difference(sources.benchmarks.keySet(), stale.keySet()));
    }
    if (replaced.isEmpty()) {
      return new Overlay(Optional.empty(), Set.of(), Set.of(), warnings);
    }
    List<Path> shared =
        Stream.concat(
                Maps.filterKeys(stale, edited::contains).values().stream()
                    .flatMap(Set::stream)
                    .filter(editedFiles::contains),
                resources.stream())
            .distinct()
            .toList();
    if (!shared.isEmpty()) {
      warnings.add(
          "both sides run today's version of %s, so no edit to that can show"
              .formatted(briefly(shared)));
    }
    return new Overlay(
        Optional.of(
            build.apply(
                Stream.concat(Stream.of(merged(compiled)), underneath.stream()).toList(),
                launch.definedAs(todays))),
        replaced,
        edited,
        warnings);
  }

  /** The old folders or the old jar, in whose place today's benchmarks come. */
  private List<Path> oldOutputs() {
    return then.map(module -> now.keepsBenchmarksApart() ? module.tests() : module.main())
        .orElse(List.of());
  }

  /**
   * The old code, with today's JMH. A commit that lacks the module gives those that today's uses,
   * and one that lacks JMH gets today's libraries too. Empty if it has none of the code.
   */
  private List<Path> classPathUnderneath() {
    List<Path> entries =
        then.map(Stream::of)
            .orElseGet(
                () ->
                    now.dependencies().stream()
                        .flatMap(
                            entry -> project.moduleOf(today, entry).flatMap(old::module).stream()))
            .flatMap(
                module -> Stream.concat(module.main().stream(), module.dependencies().stream()))
            .toList();
    boolean hasJmh = then.isPresent() && entries.stream().anyMatch(TodaysBenchmarks::isJmh);
    return entries.isEmpty()
        ? entries
        : Stream.concat(
                entries.stream()
                    .filter(
                        entry ->
                            !oldOutputs().contains(entry)
                                && (!isJmh(entry) || now.dependencies().contains(entry))),
                now.dependencies().stream()
                    .filter(entry -> isJmh(entry) || (!hasJmh && !entry.startsWith(today.root))))
            .distinct()
            .toList();
  }

  private static boolean isJmh(Path entry) {
    return String.valueOf(entry.getFileName()).startsWith("jmh-");
  }

  /** Among the main resources, nothing tells a benchmark's from those of the code. */
  private boolean isTodaysResource(String name) {
    return !name.endsWith(".class") && (now.keepsBenchmarksApart() || then.isEmpty());
  }

  private List<Path> editedResources() throws IOException {
    List<Path> edited = new ArrayList<>();
    for (Path folder : now.benchmarkFolders()) {
      Folders.files(folder).stream()
          .filter(
              name -> isTodaysResource(name.toString()) && !isGenerated(Folders.withSlashes(name)))
          .filter(
              name ->
                  oldOutputs().stream()
                      .noneMatch(
                          other -> Folders.areTheSame(folder.resolve(name), other.resolve(name))))
          .forEach(edited::add);
    }
    return edited;
  }

  /** Takes the files that each class needs, and returns the classes that compile. */
  private Set<String> compile(Map<String, Set<Path>> stale, List<Path> classPath, Path output)
      throws IOException {
    if (stale.isEmpty()) {
      return Set.of();
    }
    int release =
        new BenchmarkBuild(now.benchmarkFolders())
            .classFile(stale.keySet().iterator().next().replace('.', '/'))
            .map(BenchmarkBuild::releaseOf)
            .orElse(Jvm.OURS.release());
    Map<Set<Path>, Optional<String>> errors = new HashMap<>();
    Set<Path> all =
        stale.values().stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
    for (Set<Path> files : Iterables.concat(List.of(all), stale.values())) {
      if (!errors.containsKey(files)) {
        errors.put(
            files,
            now.compiler()
                .compile(
                    files.stream().map(today.root::resolve).toList(),
                    classPath,
                    release,
                    now.folder(),
                    output));
      }
      if (Optional.empty().equals(errors.get(all))) {
        return stale.keySet();
      }
    }
    Set<String> runnable = new TreeSet<>();
    stale.forEach(
        (type, files) ->
            errors
                .getOrDefault(files, Optional.empty())
                .ifPresentOrElse(
                    error ->
                        warnings.add(
                            "today's %s.java does not compile against the old code, so %s (%s)"
                                .formatted(
                                    type.substring(type.lastIndexOf('.') + 1),
                                    known.contains(type)
                                        ? "that runs its own version"
                                        : "its benchmarks count as new",
                                    error)),
                    () -> runnable.add(type)));
    return runnable;
  }

  /** One entry, since JMH would read the old list beside today's. A jar stays a jar. */
  private Path merged(Path compiled) throws IOException {
    Optional<Path> jar = oldOutputs().stream().filter(Files::isRegularFile).findFirst();
    if (jar.isEmpty()) {
      Path folder = Files.createDirectories(work.resolve("classes"));
      for (Path output : oldOutputs()) {
        Folders.copy(output, folder, name -> true);
      }
      patch(folder, compiled);
      return folder;
    }
    Path copy = Files.copy(jar.get(), work.resolve(jar.get().getFileName()));
    try (FileSystem inside = FileSystems.newFileSystem(copy)) {
      patch(inside.getPath("/"), compiled);
    }
    return copy;
  }

  private void patch(Path output, Path compiled) throws IOException {
    Predicate<String> isTodays = name -> isGenerated(name) || isTodaysResource(name);
    for (Path name : Folders.files(output)) {
      if (isTodays.test(Folders.withSlashes(name))) {
        Files.delete(output.resolve(name));
      }
    }
    Folders.copy(compiled, output, name -> name.endsWith(".class"));
    for (Path folder : now.benchmarkFolders()) {
      Folders.copy(folder, output, isTodays);
    }
  }

  private static boolean isGenerated(String name) {
    return LISTS.contains(name) || Differences.OF_JMH.matcher(name).find();
  }

  private static String briefly(List<Path> files) {
    String first =
        files.stream()
            .limit(Differences.BRIEFLY)
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(", "));
    return files.size() > Differences.BRIEFLY
        ? first + " and " + (files.size() - Differences.BRIEFLY) + " more files"
        : first;
  }
}
