package dev.rotakit.gate.benchmarks.list;

import com.google.common.base.Splitter;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.run.ArgumentFile;
import dev.rotakit.gate.run.ClassPaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A class path as the user gave it.
 *
 * @param absent the folders in it that do not exist
 */
public record TypedClassPath(String option, List<Path> entries, List<Path> absent) {
  private static final Pattern RESOURCES = Pattern.compile("(.*/)?[^/]*resource[^/]*(/[^/]+)?");

  /** A folder for one language or source set, after the folder that the whole build writes to. */
  private static final Pattern CLASSES =
      Pattern.compile(
          "(.*/(?:build|target))/(classes(?:/[^/]+){0,2}|(?:[^/]+/)?(?:\\w+-)?classes)");

  public static TypedClassPath parse(String option, List<String> texts) {
    return parse(option, texts, Path.of(""));
  }

  /**
   * Each text is one entry, a whole class path as {@code java -cp} takes it, or {@code @} and a
   * file that holds one. All are relative to the folder.
   */
  public static TypedClassPath parse(String option, List<String> texts, Path folder) {
    List<Path> entries = new ArrayList<>();
    List<Path> absent = new ArrayList<>();
    for (String given : texts) {
      String text =
          given.startsWith("@") && !Files.exists(folder.resolve(given))
              ? String.join(
                  File.pathSeparator, ArgumentFile.classPathIn(folder.resolve(given.substring(1))))
              : given;
      List<String> parts =
          Splitter.on(File.pathSeparator).trimResults().omitEmptyStrings().splitToList(text);
      for (String part : parts) {
        if (part.equals("*") || part.endsWith("/*") || part.endsWith(File.separator + "*")) {
          entries.addAll(jarsIn(folder.resolve(part.substring(0, part.length() - 1))));
        } else if (parts.size() == 1
            || part.endsWith(".jar")
            || Files.exists(folder.resolve(part))) {
          entries.add(ClassPaths.checked(folder.resolve(part)));
        } else {
          absent.add(folder.resolve(part).toAbsolutePath().normalize());
        }
      }
    }
    if (entries.isEmpty()) {
      throw new BadInput(option + " names no jar or folder that exists");
    }
    return new TypedClassPath(option, entries.stream().distinct().toList(), absent);
  }

  private static List<Path> jarsIn(Path folder) {
    try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
      return files
          .filter(file -> Names.fold(file.toString()).endsWith(".jar"))
          .sorted()
          .map(ClassPaths::checked)
          .toList();
    } catch (IOException e) {
      throw BadInput.of(folder, e);
    }
  }

  /**
   * Build tools list folders that they never made. Any other that is absent is refused: an older
   * jar further on could stand in for its classes, on both sides.
   */
  public List<Path> beside(TypedClassPath other, Consumer<String> warn) {
    for (Path folder : absent) {
      String name = option + " names " + ClassPaths.fromHere(folder) + ", which does not exist";
      if (!RESOURCES.matcher(withSlashes(folder)).matches()
          && !isUnusedOnBothSides(folder, other)) {
        throw new BadInput(
            name
                + ", and without it other code might be timed. Correct the path or build it; if it is meant to be empty, create it or leave it out");
      }
      warn.accept(name + "; it is taken for a folder that the build had nothing to put in");
    }
    return entries;
  }

  /** Such as the classes of a language that neither side has, where the build did make others. */
  private boolean isUnusedOnBothSides(Path folder, TypedClassPath other) {
    Matcher parts = CLASSES.matcher(withSlashes(folder));
    return parts.matches()
        && Files.isDirectory(Path.of(parts.group(1)))
        && absentEndingIn(parts.group(2)) == other.absentEndingIn(parts.group(2));
  }

  private long absentEndingIn(String end) {
    return absent.stream().filter(folder -> folder.endsWith(end)).count();
  }

  private static String withSlashes(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
