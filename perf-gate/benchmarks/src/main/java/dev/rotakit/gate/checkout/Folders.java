package dev.rotakit.gate.checkout;

import com.google.common.io.MoreFiles;
import dev.rotakit.gate.io.BadInput;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists, copies and compares files. */
final class Folders {
  static final Path ROOT = Path.of("");

  private Folders() {}

  /** By their names within it. */
  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }

  /** A relative path, and each folder above it up to the root. */
  static Stream<Path> upFrom(Path name) {
    return Stream.concat(Stream.iterate(name, Objects::nonNull, Path::getParent), Stream.of(ROOT));
  }

  static String withSlashes(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** The target may be inside a jar. */
  static void copy(Path from, Path to, Predicate<String> which) throws IOException {
    for (Path file : files(from)) {
      if (which.test(withSlashes(file))) {
        Path copy = to.resolve(withSlashes(file));
        MoreFiles.createParentDirectories(copy);
        Files.write(copy, Files.readAllBytes(from.resolve(file)));
      }
    }
  }

  /** With its time and permissions. A link stays a link. */
  static void copyAsItIs(Path from, Path to) throws IOException {
    MoreFiles.createParentDirectories(to);
    Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
  }

  /** Makes each link in a copy lead where it did, but never back into the original. */
  static void mendLinks(Path original, Path copy) throws IOException {
    try (Stream<Path> all = Files.walk(copy)) {
      for (Path link : all.filter(Files::isSymbolicLink).toList()) {
        Path written = Files.readSymbolicLink(link);
        Path target = original.resolve(copy.relativize(link)).resolveSibling(written).normalize();
        Path wanted =
            target.startsWith(original) ? copy.resolve(original.relativize(target)) : target;
        if (!link.resolveSibling(written).normalize().equals(wanted)) {
          Files.delete(link);
          Files.createSymbolicLink(link, wanted);
        }
      }
    }
  }

  /**
   * Changes when the file is written, or any in the folder. A shell makes a new, empty log each
   * time.
   */
  static String stampOf(Path place) {
    File file = place.toFile();
    if (!Files.isDirectory(place, LinkOption.NOFOLLOW_LINKS)) {
      return file.length() == 0 ? "" : file.length() + "@" + file.lastModified();
    }
    try {
      return files(place).stream().map(name -> stampOf(place.resolve(name))).toList().hashCode()
          + "/";
    } catch (IOException e) {
      throw BadInput.of(place, e);
    }
  }

  static boolean areTheSame(Path one, Path other) {
    try {
      return Files.mismatch(one, other) < 0;
    } catch (IOException e) {
      return false;
    }
  }
}
