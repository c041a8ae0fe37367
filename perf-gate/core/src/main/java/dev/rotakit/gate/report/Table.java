package dev.rotakit.gate.report;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.results.Results;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text under a header. */
public record Table(List<String> header, List<List<String>> rows) {
  /** Any project's benchmarks. */
  public static Table ofScores(Results results) {
    return of(
        List.of("benchmark", "ns per operation", "forks", "JDK"),
        results.rows(),
        row ->
            List.of(
                row.key().toString(),
                Numbers.brief(row.nanos()),
                row.forks().size(),
                row.setup().jvm().jdk()));
  }

  /** A row for each entry, with the text of whatever its cells hold. */
  public static <T> Table of(
      List<String> header, Collection<T> entries, Function<T, List<?>> cells) {
    return new Table(
        header,
        entries.stream()
            .map(entry -> cells.apply(entry).stream().map(String::valueOf).toList())
            .toList());
  }

  /** Each cell with the name of its column, for a page too narrow to keep them in line. */
  public List<List<Map<String, String>>> labelledRows() {
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, header.size())
                    .mapToObj(i -> Map.of("column", header.get(i), "text", row.get(i)))
                    .toList())
        .toList();
  }

  /** Aligned columns for a terminal. */
  public String text() {
    List<List<String>> lines =
        Stream.concat(Stream.of(header), rows.stream())
            .map(row -> row.stream().map(Text::oneLine).toList())
            .toList();
    int[] widths =
        IntStream.range(0, header.size())
            .map(i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElseThrow())
            .toArray();
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      String padded =
          IntStream.range(0, widths.length)
              .mapToObj(i -> line.get(i) + " ".repeat(widths[i] - line.get(i).length()))
              .collect(Collectors.joining("  "));
      text.append(padded.stripTrailing()).append(System.lineSeparator());
    }
    return text.toString();
  }

  String markdown() {
    return markdownRow(header)
        + "|"
        + "---|".repeat(header.size())
        + "\n"
        + rows.stream().map(Table::markdownRow).collect(Collectors.joining());
  }

  private static String markdownRow(List<String> cells) {
    return cells.stream().map(Text::markdown).collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
