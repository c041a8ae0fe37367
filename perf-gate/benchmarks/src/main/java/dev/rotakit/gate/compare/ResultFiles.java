package dev.rotakit.gate.compare;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.InputFile;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.io.ReportFile;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One side of a comparison: a file in any of JMH's formats, or such files in and below a folder.
 */
public final class ResultFiles {
  private static final String JSON = "json";
  private static final String TABLES = "s?csv|txt|text|log";

  private ResultFiles() {}

  /** A folder's tables count only if it has no JSON, of which they would be a poorer copy. */
  public static Results read(Path side) {
    if (!Files.isDirectory(side)) {
      InputFile file = InputFile.read(side);
      return table(file).orElseGet(() -> Results.read(file));
    }
    List<Results> parts = new ArrayList<>();
    in(side, JSON).forEach(file -> parts.add(named(Results.read(file), side.relativize(file))));
    Set<List<?>> seen = new HashSet<>();
    for (Path file : parts.isEmpty() ? in(side, TABLES) : List.<Path>of()) {
      // Gradle keeps the log beside the table that ends it.
      table(InputFile.read(file))
          .filter(
              table ->
                  seen.add(
                      List.of(
                          file.resolveSibling(""),
                          table.rows().stream().map(JmhRow::primary).toList())))
          .ifPresent(table -> parts.add(named(table, side.relativize(file))));
    }
    if (parts.isEmpty()) {
      throw new BadInput(
          side
              + ": this folder has no .json or .json.gz file of results, and no table in a .csv, .txt or .log file");
    }
    return Results.concat(parts);
  }

  private static Optional<Results> table(InputFile file) {
    String text = file.text();
    if (CsvTable.isIn(text)) {
      return Optional.of(CsvTable.read(file, text));
    }
    return TextTable.isIn(text) ? Optional.of(TextTable.read(file, text)) : Optional.empty();
  }

  private static Results named(Results results, Path file) {
    String name = file.toString().replace(File.separatorChar, '/');
    return new Results(
        results.rows().stream().map(row -> row.in(name)).toList(), results.raw(), results.runs());
  }

  private static List<Path> in(Path folder, String extensions) {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(path -> !Files.isDirectory(path))
          .filter(path -> isResults(Names.fold(String.valueOf(path.getFileName())), extensions))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw BadInput.of(folder, e);
    } catch (UncheckedIOException e) {
      throw new BadInput(folder + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** A report's folder has its verdict too, and macOS leaves files that start with a dot. */
  private static boolean isResults(String name, String extensions) {
    return name.matches("[^.].*\\.(" + extensions + ")(\\.gz)?")
        && !name.equals(ReportFile.VERDICT.toString());
  }
}
