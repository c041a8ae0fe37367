package dev.rotakit.gate.checkout;

import dev.rotakit.gate.io.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells what builds, editors and we have left in a checkout from the other files that git does not
 * track. No side gets the leftovers.
 *
 * @param anyClassesAreOutput for a build that we know nothing of, whose output may be anywhere
 */
record Leftovers(Path cache, boolean anyClassesAreOutput) {
  private static final Set<String> OF_TOOLS =
      Set.of(
          ".gradle",
          ".kotlin",
          ".idea",
          ".vscode",
          ".settings",
          ".classpath",
          ".project",
          ".DS_Store",
          "dependency-reduced-pom.xml",
          ".flattened-pom.xml");

  private static final Set<String> OUTPUT_FOLDERS = Set.of("target", "build");

  /** One of these shows such a folder to be a module's output, even after the module has gone. */
  private static final List<String> SIGNS_OF_OUTPUT =
      List.of(
          "../pom.xml",
          "../build.gradle",
          "../build.gradle.kts",
          "../settings.gradle",
          "../settings.gradle.kts",
          "../src",
          "classes",
          "maven-status");

  /**
   * The files and links at or under these entries, without the leftovers. All are from the root.
   */
  Set<Path> others(Path root, Stream<Path> entries, Set<Path> tracked) throws IOException {
    Set<Path> withTrackedFiles =
        tracked.stream().flatMap(Folders::upFrom).collect(Collectors.toSet());
    Set<Path> found = new TreeSet<>();
    Predicate<Path> isLeft =
        name -> !withTrackedFiles.contains(name) && isLeftOver(root.resolve(name));
    for (Path entry : entries.filter(each -> Folders.upFrom(each).noneMatch(isLeft)).toList()) {
      addUnder(root, entry, isLeft, found);
    }
    if (anyClassesAreOutput) {
      Set<Path> outputs =
          found.stream()
              .filter(file -> file.toString().endsWith(".class"))
              .flatMap(Folders::upFrom)
              .filter(folder -> !withTrackedFiles.contains(folder))
              .collect(Collectors.toSet());
      found.removeIf(file -> Folders.upFrom(file).anyMatch(outputs::contains));
    }
    return found;
  }

  private static void addUnder(Path root, Path entry, Predicate<Path> isLeft, Set<Path> found)
      throws IOException {
    Path place = root.resolve(entry);
    if (Files.isSymbolicLink(place) || (Files.isRegularFile(place) && Files.isReadable(place))) {
      found.add(entry);
    } else if (Files.isDirectory(place) && Files.isReadable(place)) {
      try (Stream<Path> inside = Files.list(place)) {
        for (Path next : inside.map(root::relativize).filter(isLeft.negate()).toList()) {
          addUnder(root, next, isLeft, found);
        }
      }
    }
  }

  private boolean isLeftOver(Path place) {
    String name = String.valueOf(place.getFileName());
    return OF_TOOLS.contains(name)
        || (OUTPUT_FOLDERS.contains(name)
            && Files.isDirectory(place)
            && SIGNS_OF_OUTPUT.stream()
                .anyMatch(sign -> Files.exists(place.resolve(sign).normalize())))
        || place.equals(cache)
        || OutputFolder.isOurs(place);
  }
}
