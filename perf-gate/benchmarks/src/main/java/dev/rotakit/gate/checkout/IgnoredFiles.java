package dev.rotakit.gate.checkout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * What git ignores in a checkout and no build has left there, such as downloaded data. Every side
 * gets a copy, since through a link a build could change the user's own.
 *
 * @param stamps the size and time of each, by its name from the root
 */
record IgnoredFiles(Path root, Map<Path, String> stamps) {
  static IgnoredFiles of(Snapshot workingTree, Leftovers leftovers) throws IOException {
    Path root = workingTree.git().root();
    Map<Path, String> stamps = new TreeMap<>();
    for (Snapshot repository : workingTree.repositories().toList()) {
      Git git = repository.git();
      for (Path file : leftovers.others(git.root(), git.ignored(), git.index().keySet())) {
        Path place = git.root().resolve(file);
        stamps.put(root.relativize(place), Folders.stampOf(place));
      }
    }
    return new IgnoredFiles(root, stamps);
  }

  /**
   * What the side has of its own stays. Each keeps its time, by which a build may see it is stale.
   */
  void copyTo(Path tree) throws IOException {
    for (Path file : stamps.keySet()) {
      Path copy = tree.resolve(file);
      boolean isFree =
          !Files.exists(copy, LinkOption.NOFOLLOW_LINKS)
              && Folders.upFrom(file)
                  .map(tree::resolve)
                  .noneMatch(above -> Files.isSymbolicLink(above) || Files.isRegularFile(above));
      if (isFree && Files.exists(root.resolve(file), LinkOption.NOFOLLOW_LINKS)) {
        Folders.copyAsItIs(root.resolve(file), copy);
      }
    }
  }
}
