package dev.rotakit.gate.benchmarks;

import com.google.common.collect.Sets;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.TypedClassPath;
import dev.rotakit.gate.benchmarks.selection.Edits;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.Jvm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The benchmarks of one class path, on both sides. A project has one for each module with any.
 *
 * @param origin empty unless the sides were built from a checkout
 */
public record Suite(Both<Suite.Builds> sides, List<String> warnings, Optional<Origin> origin) {
  /**
   * What one side runs. Its sets hold the names of top-level classes.
   *
   * @param own empty if it has no benchmarks of its own
   * @param todays its code under the working tree's version of some benchmarks
   * @param replaced those whose benchmarks are today's
   * @param ofOthers those that are on its class path, but belong to another suite
   */
  public record Builds(
      Optional<BenchmarkBuild> own,
      Optional<BenchmarkBuild> todays,
      Set<String> replaced,
      Set<String> ofOthers) {
    public static Builds of(BenchmarkBuild own) {
      return new Builds(Optional.of(own), Optional.empty(), Set.of(), Set.of());
    }

    public Stream<BenchmarkBuild> all() {
      return Stream.concat(own.stream(), todays.stream());
    }
  }

  /**
   * What git tells of the two sides.
   *
   * @param checkout the user's folder
   * @param edited the top-level classes whose source differs
   */
  public record Origin(Path checkout, Edits edits, Set<String> edited) {
    public Origin alsoEditing(Set<String> classes) {
      return new Origin(checkout, edits, Sets.union(edited, classes));
    }
  }

  public static Suite of(Both<BenchmarkBuild> builds) {
    return new Suite(builds.map(Builds::of), List.of(), Optional.empty());
  }

  public static Suite of(Both<TypedClassPath> typed, Both<Jvm> jvms, Optional<Origin> origin) {
    List<String> warnings = new ArrayList<>();
    Both<List<Path>> classPaths =
        typed.with(typed.swappedIf(true), (one, other) -> one.beside(other, warnings::add));
    return new Suite(
        classPaths.with(
            jvms, (classPath, jvm) -> Builds.of(new BenchmarkBuild(classPath, jvm, List.of()))),
        warnings,
        origin);
  }

  /** Whether one of these top-level classes holds the benchmark. */
  static boolean holds(Set<String> classes, JmhRow.Key key) {
    String name = key.benchmark();
    return IntStream.range(0, name.length())
        .anyMatch(end -> name.charAt(end) == '.' && classes.contains(name.substring(0, end)));
  }
}
