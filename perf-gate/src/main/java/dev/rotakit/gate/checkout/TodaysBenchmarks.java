package dev.rotakit.gate.checkout;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.InputFile;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.jmh.Suite;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.run.Jvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives an earlier commit the working tree's benchmarks of one module. They are compiled again,
 * against that commit, since a class file holds the constants of the code that it was compiled
 * against. JMH's generated classes name only the benchmarks and JMH, and are copied.
 */
final class TodaysBenchmarks {
  static final String JMH = "org.openjdk.jmh.annotations";

  private static final Pattern INTERNALS = Pattern.compile("\\b(sun|jdk\\.internal)\\.\\w+\\.");
  private static final Set<Path> OF_JMH =
      Set.of(Path.of(BenchmarkBuild.LIST), Path.of("META-INF/CompilerHints"));

  /** What the commit runs, and what the user should know of that. */
  record Outcome(Suite.Builds builds, List<String> warnings) {}

  private final Project project;
  private final Tree today;
  private final Tree old;
  private final BuiltModule now;
  private final Optional<BuiltModule> then;
  private final Jvm jvm;
  private final Path work;
  private final List<String> warnings = new ArrayList<>();

  /** The JVM is that of the earlier commit. */
  TodaysBenchmarks(Project project, Tree today, Tree old, Path module, Jvm jvm) {
    this.project = project;
    this.today = today;
    this.old = old;
    this.now = today.module(module).orElseThrow();
    this.then = old.module(module);
    this.jvm = jvm;
    work = old.scratch.resolve("todays").resolve(module).resolve("_");
  }

  /** The files are those of the working tree. */
  Outcome outcome(List<Path> files) {
    Optional<BenchmarkBuild> own =
        then.filter(BuiltModule::hasBenchmarks).map(module -> build(module.classPath()));
    try {
      return new Outcome(
          old.equals(today) ? Suite.Builds.of(own.orElseThrow()) : withTodays(own, files),
          warnings);
    } catch (IOException e) {
      throw BadInput.of(work, e);
    }
  }

  private Suite.Builds withTodays(Optional<BenchmarkBuild> own, List<Path> files)
      throws IOException {
    List<Path> underneath = classPathUnderneath();
    if (underneath.isEmpty()) {
      return new Suite.Builds(own, Optional.empty(), Set.of());
    }
    BenchmarkSources sources = BenchmarkSources.of(today, now, files, then.isEmpty());
    Set<Path> edited =
        Maps.filterValues(
                sources.all(),
                file -> !Folders.areTheSame(today.root.resolve(file), old.root.resolve(file)))
            .keySet();
    List<Path> resources = editedResources();
    Set<String> replaced =
        new TreeSet<>(
            own.isEmpty()
                ? Set.of()
                : Sets.filter(
                    Sets.difference(
                        BenchmarkSources.classesOf(then.orElseThrow()),
                        BenchmarkSources.classesOf(now)),
                    type -> isGone(type, files)));
    if (own.isPresent() && edited.isEmpty() && resources.isEmpty()) {
      return new Suite.Builds(own, Optional.empty(), replaced);
    }

    TempFolder.delete(work);
    Path compiled = Files.createDirectories(work.resolve("compiled"));
    Set<String> runnable =
        compile(
            sources,
            edited,
            Stream.concat(oldOutputs().stream(), underneath.stream()).toList(),
            compiled);
    List<Path> used =
        edited.stream()
            .filter(
                name ->
                    Files.exists(compiled.resolve(name.toString().replaceFirst("java$", "class"))))
            .toList();
    if (runnable.isEmpty() || (own.isPresent() && used.isEmpty() && resources.isEmpty())) {
      return new Suite.Builds(own, Optional.empty(), replaced);
    }
    if (!used.isEmpty() || !resources.isEmpty()) {
      warnings.add(
          "both sides run today's version of %s, so no edit to that can show"
              .formatted(briefly(Stream.concat(used.stream(), resources.stream()).toList())));
    }
    replaced.addAll(runnable);
    return new Suite.Builds(
        own,
        Optional.of(
            build(Stream.concat(Stream.of(merged(compiled)), underneath.stream()).toList())),
        replaced);
  }

  /** A class whose source is still there, but that today's list lacks, counts as missing. */
  private boolean isGone(String type, List<Path> files) {
    String name = type.substring(type.lastIndexOf('.') + 1) + ".";
    return files.stream()
        .noneMatch(
            file ->
                today.root.resolve(file).startsWith(now.folder())
                    && String.valueOf(file.getFileName()).startsWith(name));
  }

  /** The old folders in whose place today's benchmarks come. */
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
    return String.valueOf(entry.getFileName()).startsWith("jmh-core-");
  }

  /** Among the main resources, nothing tells a benchmark's from those of the code. */
  private boolean isTodaysResource(Path name) {
    return !name.toString().endsWith(".class") && (now.keepsBenchmarksApart() || then.isEmpty());
  }

  private List<Path> editedResources() throws IOException {
    List<Path> edited = new ArrayList<>();
    for (Path folder : BenchmarkSources.outputsOf(now)) {
      Folders.files(folder).stream()
          .filter(name -> isTodaysResource(name) && !OF_JMH.contains(name))
          .filter(
              name ->
                  oldOutputs().stream()
                      .noneMatch(
                          other -> Folders.areTheSame(folder.resolve(name), other.resolve(name))))
          .forEach(edited::add);
    }
    return edited;
  }

  /** Returns the classes with benchmarks that compile. */
  private Set<String> compile(
      BenchmarkSources sources, Set<Path> edited, List<Path> classPath, Path output)
      throws IOException {
    Path root = work.resolve("sources");
    boolean usesInternals = false;
    for (Map.Entry<Path, Path> source : sources.all().entrySet()) {
      Folders.copyFile(today.root.resolve(source.getValue()), root.resolve(source.getKey()));
      usesInternals |=
          INTERNALS.matcher(InputFile.read(root.resolve(source.getKey())).text()).find();
    }
    if (sources.benchmarks().isEmpty()) {
      return Set.of();
    }
    String first = sources.benchmarks().keySet().iterator().next().replace('.', '/');
    int release =
        new BenchmarkBuild(now.classPath())
            .classFile(first)
            .map(BenchmarkBuild::releaseOf)
            .orElse(Jvm.OURS.release());
    SourceCompiler compiler = new SourceCompiler(root, classPath, release, usesInternals);
    if (compiler.compile(sources.benchmarks().values(), output).isEmpty()) {
      return sources.benchmarks().keySet();
    }
    Set<String> known =
        then.filter(BuiltModule::hasBenchmarks).map(BenchmarkSources::classesOf).orElse(Set.of());
    Set<String> runnable = new TreeSet<>();
    for (Map.Entry<String, Path> benchmark : sources.benchmarks().entrySet()) {
      Optional<String> error = compiler.compile(List.of(benchmark.getValue()), output);
      if (error.isEmpty()) {
        runnable.add(benchmark.getKey());
      } else if (edited.contains(benchmark.getValue())) {
        warnings.add(
            "today's %s does not compile against the old code, so %s (%s)"
                .formatted(
                    benchmark.getValue().getFileName(),
                    known.contains(benchmark.getKey())
                        ? "that runs its own version"
                        : "its benchmarks count as new",
                    error.get()));
      }
    }
    return runnable;
  }

  /** One folder, since JMH would read the old list beside today's. */
  private Path merged(Path compiled) throws IOException {
    Path merged = work.resolve("classes");
    for (Path folder : oldOutputs()) {
      Folders.copy(folder, merged, name -> !isGenerated(name) && !isTodaysResource(name));
    }
    for (Path folder : BenchmarkSources.outputsOf(now)) {
      Folders.copy(folder, merged, name -> isGenerated(name) || isTodaysResource(name));
    }
    Folders.copy(compiled, merged, name -> true);
    return merged;
  }

  private static boolean isGenerated(Path name) {
    return OF_JMH.contains(name) || name.resolveSibling("").endsWith("jmh_generated");
  }

  /** Today's settings may name files of the working tree, which each side has for itself. */
  private BenchmarkBuild build(List<Path> classPath) {
    String from = today.root + File.separator;
    String to = old.root + File.separator;
    return new BenchmarkBuild(
        classPath,
        Files.isDirectory(jvm.folder()) ? jvm : jvm.in(now.folder()),
        now.settings().stream()
            .map(setting -> setting.stream().map(word -> word.replace(from, to)).toList())
            .toList());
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
