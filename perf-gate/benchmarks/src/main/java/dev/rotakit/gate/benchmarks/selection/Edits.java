package dev.rotakit.gate.benchmarks.selection;

import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.code.BuildStamps;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What git shows of the two sides of a checkout.
 *
 * @param copies the folders in which they were built
 * @param commits their ids
 * @param files those that differ, from the root
 * @param areAllSources whether each of those is a source of classes
 * @param shareLibraries whether both were built on the same jars of other projects
 */
public record Edits(
    Both<Path> copies,
    List<String> commits,
    Set<Path> files,
    boolean areAllSources,
    boolean shareLibraries) {
  BuildStamps stamps() {
    return new BuildStamps(
        commits,
        copies.stream().flatMap(copy -> files.stream().map(copy::resolve)).toList(),
        shareLibraries);
  }
}
