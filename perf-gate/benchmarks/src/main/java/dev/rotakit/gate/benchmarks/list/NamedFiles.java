package dev.rotakit.gate.benchmarks.list;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Sets;
import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.code.Differences;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that a benchmark's {@code @Fork} names by a relative path, such as an agent. Its author
 * ran JMH in the project's folder, but both sides may run in ours, where they would load the same
 * file.
 *
 * @param benchmark with the paths of its own side's files
 * @param paths where each is taken from, by its name in the annotation
 */
public record NamedFiles(ListedBenchmark benchmark, Map<String, Path> paths) {
  /** The option, the path, and what follows it. Any other property counts if it has a slash. */
  private static final Pattern OPTION =
      Pattern.compile(
          "(-javaagent:|-agentpath:|-Xbootclasspath/a:|--module-path=|--patch-module=[^=]+=|@|-XX:(?:Flags|\\w+File)="
              + "|-D[^=]*(?:[pP]ath|[fF]ile|[dD]ir)=|-D[^=]+=(?=.*/))([^=]+)(=.*)?");

  /**
   * Looks in the side's own working folder, and then above the entries that only it has, nearest
   * first.
   */
  public static NamedFiles of(
      ListedBenchmark listed, BenchmarkBuild build, BenchmarkBuild other, JmhArgs args) {
    List<Path> own =
        Stream.concat(
                Stream.of(build.jvm().folder())
                    .filter(folder -> !folder.equals(other.jvm().folder())),
                build.classPath().stream().filter(entry -> !other.classPath().contains(entry)))
            .toList();
    Map<String, Path> paths = new TreeMap<>();
    UnaryOperator<String> locate =
        name -> {
          nearest(name, own, build.jvm().folder()).ifPresent(path -> paths.put(name, path));
          return paths.containsKey(name) ? build.jvm().nameOf(paths.get(name)) : name;
        };
    JmhJvmArgs located =
        listed
            .jvmArgs()
            .map(
                option -> {
                  Matcher parts = OPTION.matcher(option);
                  boolean isTyped = args.words().stream().anyMatch(word -> word.contains(option));
                  return isTyped || !parts.matches()
                      ? option
                      : parts.group(1)
                          + Splitter.on(File.pathSeparator)
                              .splitToStream(parts.group(2))
                              .map(locate)
                              .collect(Collectors.joining(File.pathSeparator))
                          + Strings.nullToEmpty(parts.group(3));
                });
    return new NamedFiles(listed.with(located), paths);
  }

  /** Whether each side would find a file of its own by this JVM option, in its working folder. */
  public static boolean namesARelativePath(String option) {
    Matcher parts = OPTION.matcher(option);
    return parts.matches()
        && Splitter.on(File.pathSeparator)
            .splitToStream(parts.group(2))
            .anyMatch(name -> !new File(name).isAbsolute());
  }

  /** The file or folder that this text names, if it names one. */
  public static Optional<Path> in(Path folder, String text) {
    try {
      return Optional.of(folder.resolve(text).normalize())
          .filter(path -> !text.matches("[./]*") && Files.exists(path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Optional<Path> nearest(String name, List<Path> entries, Path workingFolder) {
    try {
      Path relative = Path.of(name);
      return name.matches("[./]*") || relative.isAbsolute()
          ? Optional.empty()
          : Stream.concat(
                  entries.stream()
                      .flatMap(entry -> Stream.iterate(entry, Objects::nonNull, Path::getParent)),
                  Stream.of(workingFolder))
              .map(folder -> folder.resolve(relative).normalize())
              .filter(Files::exists)
              .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The name of one that differs. */
  public Optional<String> differenceFrom(NamedFiles other) {
    return Sets.union(paths.keySet(), other.paths.keySet()).stream()
        .filter(name -> !areTheSame(paths.get(name), other.paths.get(name)))
        .findFirst();
  }

  private static boolean areTheSame(@Nullable Path one, @Nullable Path other) {
    if (one == null || other == null || one.equals(other)) {
      return Objects.equals(one, other);
    }
    try (BuildFiles these = new BuildFiles(List.of(one));
        BuildFiles those = new BuildFiles(List.of(other))) {
      return Differences.between(these, those).isEmpty();
    }
  }

  /** Those that both sides take from one place, so that no change to them can show. */
  public List<String> sharedWith(NamedFiles other) {
    return paths.keySet().stream()
        .filter(name -> Objects.equals(paths.get(name), other.paths.get(name)))
        .toList();
  }
}
