package dev.rotakit.gate.results;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.io.OutputFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One side of a comparison: a file, or every JSON file in and below a folder. */
public final class ResultFiles {
  private ResultFiles() {}

  public static Results read(Path side) {
    if (!Files.isDirectory(side)) {
      return Results.read(side);
    }
    List<Path> files = in(side);
    if (files.isEmpty()) {
      throw new BadInput(side + ": this folder has no .json or .json.gz file of results");
    }
    return Results.concat(files.stream().map(Results::read).toList());
  }

  private static List<Path> in(Path folder) {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(path -> !Files.isDirectory(path))
          .filter(path -> isResults(Names.fold(String.valueOf(path.getFileName()))))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw BadInput.of(folder, e);
    } catch (UncheckedIOException e) {
      throw new BadInput(folder + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** A report's folder has its verdict too, and macOS leaves files that start with a dot. */
  private static boolean isResults(String name) {
    return name.matches("[^.].*\\.json(\\.gz)?") && !name.equals(OutputFolder.VERDICT);
  }
}
