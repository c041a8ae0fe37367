package dev.rotakit.gate.checkout;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists and copies the files under a folder, by their names within it. */
final class Folders {
  private Folders() {}

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }

  static void copy(Path from, Path to, Predicate<Path> which) throws IOException {
    for (Path file : files(from)) {
      if (which.test(file)) {
        copyFile(from.resolve(file), to.resolve(file));
      }
    }
  }

  static void copyFile(Path from, Path to) throws IOException {
    MoreFiles.createParentDirectories(to);
    Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
  }

  static boolean areTheSame(Path one, Path other) {
    try {
      return Files.mismatch(one, other) < 0;
    } catch (IOException e) {
      return false;
    }
  }
}
