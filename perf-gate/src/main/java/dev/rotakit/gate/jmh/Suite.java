package dev.rotakit.gate.jmh;

import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.jmh.list.TypedClassPath;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.Jvm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The benchmarks of one class path, on both sides. A project has one for each module with any.
 *
 * @param hasTheSameFiles whether all that is outside the class paths is known to be the same
 * @param checkouts the roots of the sides' trees, if they have any
 */
public record Suite(
    Both<Suite.Builds> sides,
    List<String> warnings,
    boolean hasTheSameFiles,
    List<Path> checkouts) {
  /**
   * What one side runs.
   *
   * @param own empty if it has no benchmarks of its own
   * @param todays its code under the working tree's version of some benchmarks
   * @param replaced the top-level classes whose benchmarks are today's, or are gone today
   */
  public record Builds(
      Optional<BenchmarkBuild> own, Optional<BenchmarkBuild> todays, Set<String> replaced) {
    public static Builds of(BenchmarkBuild own) {
      return new Builds(Optional.of(own), Optional.empty(), Set.of());
    }

    boolean replaces(JmhRow.Key key) {
      return replaced.stream().anyMatch(type -> key.benchmark().startsWith(type + "."));
    }

    Stream<BenchmarkBuild> all() {
      return Stream.concat(own.stream(), todays.stream());
    }
  }

  public static Suite of(Both<BenchmarkBuild> builds) {
    return new Suite(builds.map(Builds::of), List.of(), false, List.of());
  }

  public static Suite of(Both<TypedClassPath> typed, Both<Jvm> jvms) {
    List<String> warnings = new ArrayList<>();
    Both<List<Path>> classPaths =
        typed.with(typed.swappedIf(true), (one, other) -> one.beside(other, warnings::add));
    return new Suite(
        classPaths.with(
            jvms, (classPath, jvm) -> Builds.of(new BenchmarkBuild(classPath, jvm, List.of()))),
        warnings,
        false,
        List.of());
  }

  public Suite in(List<Path> roots) {
    return new Suite(sides, warnings, hasTheSameFiles, roots);
  }
}
