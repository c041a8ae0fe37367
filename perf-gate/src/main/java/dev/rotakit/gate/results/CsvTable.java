package dev.rotakit.gate.results;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.rotakit.gate.io.InputFile;
import dev.rotakit.gate.io.Names;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads JMH's formats {@code csv} and {@code scsv}. */
final class CsvTable {
  private static final Pattern START = Pattern.compile("\\s*\"?Benchmark\"?([,;\t])\"?Mode");
  private static final String PARAMETER = "Param: ";
  private static final int FIXED_COLUMNS = 7;

  private CsvTable() {}

  static boolean isIn(String text) {
    return START.matcher(text).lookingAt();
  }

  static Results read(InputFile file, String text) {
    char separator = START.matcher(text).results().findFirst().orElseThrow().group(1).charAt(0);
    TableRows rows = new TableRows(file);
    List<String> header = List.of();
    int number = 1;
    try (MappingIterator<List<String>> lines =
        new CsvMapper()
            .readerForListOf(String.class)
            .with(CsvParser.Feature.WRAP_AS_ARRAY)
            .with(CsvSchema.emptySchema().withColumnSeparator(separator))
            .readValues(text)) {
      for (; lines.hasNextValue(); number++) {
        List<String> cells = lines.nextValue();
        if (cells.get(0).strip().equals("Benchmark")) {
          header = cells; // Files that were joined have one each.
        } else if (!String.join("", cells).isBlank()) {
          rows.add(line(file, number, header, cells));
        }
      }
    } catch (IOException e) {
      throw file.error(
          number, "not CSV: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
    return rows.results(number - 1);
  }

  private static TableRows.Line line(
      InputFile file, int number, List<String> header, List<String> cells) {
    if (cells.size() != header.size() || cells.size() < FIXED_COLUMNS) {
      throw file.error(
          number,
          "expected %s cells, and found %s"
              .formatted(Math.max(FIXED_COLUMNS, header.size()), cells.size()));
    }
    String threads = cells.get(2).strip();
    String score = cells.get(4).strip();
    if (!threads.matches("\\d{1,6}") || !score.matches(TableRows.NUMBER + "|NaN|Infinity")) {
      throw file.error(
          number,
          "expected numbers for the threads and the score, not '%s' and '%s'"
              .formatted(threads, score));
    }
    SortedMap<String, String> params = new TreeMap<>();
    for (int i = FIXED_COLUMNS; i < cells.size(); i++) {
      if (header.get(i).startsWith(PARAMETER) && !cells.get(i).isEmpty()) {
        params.put(header.get(i).substring(PARAMETER.length()).strip(), cells.get(i));
      }
    }
    return new TableRows.Line(
        number,
        cells.get(0).strip(),
        Names.fold(cells.get(1)),
        Integer.parseInt(threads),
        params,
        score,
        cells.get(5).strip(),
        cells.get(6).strip());
  }
}
