package dev.rotakit.gate.compare;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.google.common.base.Ascii;
import dev.rotakit.gate.io.InputFile;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.results.Results;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads JMH's formats {@code csv} and {@code scsv}, also after a spreadsheet has saved them. */
final class CsvTable {
  private static final List<String> REQUIRED =
      List.of("benchmark", "mode", "threads", "score", "unit");
  private static final String PARAMETER = "param:";
  private static final String ERROR = "score error";

  /** A heading between two separators, which may follow a title. */
  private static final Pattern HEADER =
      Pattern.compile(
          "(?im)^(?=[^\\r\\n{]{0,999}\\bbenchmark\\b)[^\\r\\n{]{0,999}?([,;\t])[ \"]*(?:mode|threads|score)[ \"]*\\1");

  private static final int MOST_BEFORE_THE_HEADER = 4096;

  private final InputFile file;
  private List<String> header = List.of();
  private int number = 1;

  private CsvTable(InputFile file) {
    this.file = file;
  }

  static boolean isIn(String text) {
    return separator(text).isPresent();
  }

  private static Optional<Character> separator(String text) {
    return HEADER
        .matcher(Ascii.truncate(text, MOST_BEFORE_THE_HEADER, ""))
        .results()
        .findFirst()
        .map(match -> match.group(1).charAt(0));
  }

  static Results read(InputFile file, String text) {
    return new CsvTable(file).read(text);
  }

  private Results read(String text) {
    TableRows rows = new TableRows(file);
    char separator = separator(text).orElseThrow();
    List<TableRows.Line> table = new ArrayList<>();
    try (MappingIterator<List<String>> lines =
        new CsvMapper()
            .readerForListOf(String.class)
            .withFeatures(CsvParser.Feature.WRAP_AS_ARRAY, CsvParser.Feature.TRIM_SPACES)
            .with(CsvSchema.emptySchema().withColumnSeparator(separator))
            .readValues(text)) {
      for (; lines.hasNextValue(); number++) {
        List<String> cells = lines.nextValue().stream().map(String::strip).toList();
        List<String> folded = cells.stream().map(Names::fold).toList();
        if (folded.containsAll(REQUIRED)) {
          addAll(table, separator, rows);
          table.clear();
          header = cells; // Files that were joined have one each.
        } else if (!header.isEmpty() && !String.join("", cells).isEmpty()) {
          table.add(line(cells));
        }
      }
    } catch (IOException e) {
      throw file.error(
          number, "not CSV: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
    if (header.isEmpty()) {
      throw file.error(1, "JMH's CSV needs the columns " + String.join(", ", REQUIRED));
    }
    addAll(table, separator, rows);
    return rows.results(number - 1);
  }

  /** A number such as 4,118 goes by the rest of its line, or else of its table. */
  private void addAll(List<TableRows.Line> table, char separator, TableRows rows) {
    Optional<Character> usual =
        DecimalMarks.shownBy(table.stream().flatMap(TableRows.Line::figures));
    for (TableRows.Line line : table) {
      Optional<Character> mark = line.decimalMark().or(() -> usual);
      // Where points set thousands apart, spreadsheets do not separate cells by commas.
      Optional<String> doubt =
          line.figures()
              .filter(figure -> mark.isEmpty() && DecimalMarks.isAmbiguous(figure))
              .filter(figure -> figure.contains(",") || separator != ',')
              .findFirst();
      if (doubt.isPresent()) {
        throw file.error(
            line.number(),
            "'%s' may have decimals or a thousands separator, and no other figure shows which. Save the file without separators and with more decimals, or use JMH's own"
                .formatted(doubt.get()));
      }
      rows.add(line, mark);
    }
  }

  private TableRows.Line line(List<String> cells) {
    if (cells.size() != header.size()) {
      throw file.error(
          number, "expected %s cells, and found %s".formatted(header.size(), cells.size()));
    }
    Map<String, String> named = new HashMap<>();
    SortedMap<String, String> params = new TreeMap<>();
    for (int i = 0; i < cells.size(); i++) {
      String heading = Names.fold(header.get(i));
      named.put(heading.startsWith(ERROR) ? ERROR : heading, cells.get(i));
      if (heading.startsWith(PARAMETER) && !cells.get(i).isEmpty()) {
        params.put(header.get(i).substring(PARAMETER.length()).strip(), cells.get(i));
      }
    }
    String figure = DecimalMarks.ANY + "|NaN|Infinity";
    return new TableRows.Line(
        number,
        cell(named, "benchmark", "\\P{Cc}+"),
        Names.fold(cell(named, "mode", "\\w+")),
        Integer.parseInt(cell(named, "threads", "\\d{1,6}([.,]0)?").replaceFirst("[.,]0", "")),
        params,
        cell(named, "score", figure),
        cell(named, ERROR, figure + "|"),
        cell(named, "unit", ".*"));
  }

  private String cell(Map<String, String> cells, String column, String form) {
    String text = cells.getOrDefault(column, "");
    if (!text.matches(form)) {
      throw file.error(
          number, "'%s' is not what JMH writes in the column '%s'".formatted(text, column));
    }
    return text;
  }
}
