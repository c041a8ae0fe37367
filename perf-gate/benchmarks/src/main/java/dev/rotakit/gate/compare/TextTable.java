package dev.rotakit.gate.compare;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import dev.rotakit.gate.io.InputFile;
import dev.rotakit.gate.results.Results;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the table that ends JMH's output, by itself or anywhere in a log. */
final class TextTable {
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*[A-Za-z]");
  private static final Pattern HEADER =
      Pattern.compile(
          "Benchmark((?:\\s++\\(\\S+\\))*+)\\s++Mode\\s++Cnt\\s++Score\\s++Error\\s++Units\\s*+$");
  private static final Pattern BANNER = Pattern.compile("# (JMH (version: )?\\d|VM invoker: )");
  private static final Pattern PARAMETER = Pattern.compile("\\((\\S+)\\)");
  private static final Pattern THREADS = Pattern.compile("# Threads: (\\d{1,6}) ");
  private static final Pattern ROW =
      Pattern.compile("(\\S+\\.\\S+)(.*)\\s(thrpt|avgt|sample|ss)(\\s.*|)");

  /** The signs for "about" and "plus or minus" are whatever the console made of them. */
  private static final Pattern FIGURES =
      Pattern.compile(
          "(?:\\d+\\s+)?(N|NaN|[^\\d\\s]{1,4} (?:10\\S*|0))(?:\\s*[^\\d\\s]{1,4}\\s*(N))?\\s+([^\\d\\s]\\S*)"
              .replaceAll("\\bN\\b", Matcher.quoteReplacement(DecimalMarks.PLAIN)));

  private final InputFile file;
  private final TableRows rows;
  private final Set<Integer> loggedThreads = new HashSet<>();
  private List<MatchResult> columns = List.of();

  /** The width of what a build tool or a CI log puts before each line, or -1 before a table. */
  private int margin = -1;

  private int threads;

  private TextTable(InputFile file) {
    this.file = file;
    this.rows = new TableRows(file);
  }

  static boolean isIn(String text) {
    return BANNER.matcher(text).find() || lines(text).anyMatch(HEADER.asPredicate());
  }

  private static Stream<String> lines(String text) {
    return text.lines().map(line -> COLOUR.matcher(line).replaceAll(""));
  }

  static Results read(InputFile file, String text) {
    TextTable table = new TextTable(file);
    List<String> lines = lines(text).toList();
    for (int i = 0; i < lines.size(); i++) {
      table.read(lines.get(i), i + 1);
    }
    if (!table.loggedThreads.isEmpty()) {
      throw file.error(
          lines.size(), "JMH's output ends without a table of results; the run did not finish");
    }
    return table.rows.results(lines.size());
  }

  private void read(String line, int number) {
    Matcher header = HEADER.matcher(line);
    Matcher logged = THREADS.matcher(line);
    if (header.find()) {
      margin = header.start();
      columns = PARAMETER.matcher(line).region(header.start(1), header.end(1)).results().toList();
      threads = loggedThreads.size() == 1 ? loggedThreads.iterator().next() : 0;
      loggedThreads.clear();
    } else if (logged.find()) {
      loggedThreads.add(Integer.valueOf(logged.group(1)));
    } else if (margin >= 0 && line.length() > margin && loggedThreads.isEmpty()) {
      Matcher row = ROW.matcher(line).region(margin, line.length());
      if (row.matches()) {
        add(line, row, number);
      }
    }
  }

  private void add(String line, Matcher row, int number) {
    Matcher figures = FIGURES.matcher(row.group(4).strip());
    if (figures.matches()) {
      TableRows.Line parsed =
          new TableRows.Line(
              number,
              row.group(1),
              row.group(3),
              threads,
              params(line, row, number),
              figures.group(1),
              Strings.nullToEmpty(figures.group(2)),
              figures.group(3));
      rows.add(parsed, parsed.decimalMark());
    } else if (!row.group(1).contains(":") || row.group(1).endsWith("gc.alloc.rate.norm")) {
      // Other profilers print what they like, and none of it is judged.
      throw file.error(
          number,
          "expected a count, a score, an error and a unit, not '" + row.group(4).strip() + "'");
    }
  }

  /** A value with spaces is found by its column, which ends where its heading does. */
  private SortedMap<String, String> params(String line, Matcher row, int number) {
    List<String> words =
        Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(row.group(2));
    boolean isByWord = words.size() == columns.size();
    if (!isByWord
        && (columns.isEmpty()
            || columns.get(columns.size() - 1).end() > row.end(2)
            || columns.get(0).end() < row.start(2))) {
      throw file.error(number, "the parameters are not in line with their headings");
    }
    SortedMap<String, String> params = new TreeMap<>();
    for (int i = 0; i < columns.size(); i++) {
      String value =
          isByWord
              ? words.get(i)
              : line.substring(
                      i == 0 ? row.start(2) : columns.get(i - 1).end(), columns.get(i).end())
                  .strip();
      if (!value.equals("N/A")) {
        params.put(columns.get(i).group(1), value);
      }
    }
    return params;
  }
}
