package dev.rotakit.gate.compare;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.rotakit.gate.results.JmhRow;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * JMH's text table has no threads, and cuts packages to their initials or drops them, depending on
 * which benchmarks ran together. So its rows take the key of the row that they must stand for.
 */
final class ShortenedKeys {
  private ShortenedKeys() {}

  /** Each of these rows, under the fullest key that the other side has for it. */
  static List<JmhRow> completed(List<JmhRow> rows, List<JmhRow> others) {
    Set<JmhRow.Key> own = rows.stream().map(JmhRow::key).collect(Collectors.toSet());
    List<JmhRow.Key> theirs =
        others.stream().map(JmhRow::key).distinct().filter(key -> !own.contains(key)).toList();
    Set<JmhRow.Key> shared = others.stream().map(JmhRow::key).collect(Collectors.toSet());
    return rows.stream()
        .map(
            row ->
                row.setup().isTable() && !shared.contains(row.key()) ? completed(row, theirs) : row)
        .toList();
  }

  private static JmhRow completed(JmhRow row, List<JmhRow.Key> others) {
    JmhRow.Key key = row.key();
    List<JmhRow.Key> alike = others.stream().filter(other -> mayBeTheSame(key, other)).toList();
    if (alike.size() != 1) {
      return row;
    }
    JmhRow.Key other = alike.get(0);
    String name =
        Collections.max(
            List.of(key.benchmark(), other.benchmark()),
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    return row.as(
        new JmhRow.Key(name, key.mode(), Math.max(key.threads(), other.threads()), key.params()));
  }

  private static boolean mayBeTheSame(JmhRow.Key one, JmhRow.Key other) {
    if (!one.mode().equals(other.mode())
        || !one.params().equals(other.params())
        || (one.threads() != other.threads() && Math.min(one.threads(), other.threads()) > 0)) {
      return false;
    }
    List<String> ours = Lists.reverse(Splitter.on('.').splitToList(one.benchmark()));
    List<String> theirs = Lists.reverse(Splitter.on('.').splitToList(other.benchmark()));
    // The method and its class are never cut.
    return IntStream.range(0, Math.min(ours.size(), theirs.size()))
        .allMatch(
            i ->
                ours.get(i).equals(theirs.get(i))
                    || (i > 1
                        && (isInitial(ours.get(i), theirs.get(i))
                            || isInitial(theirs.get(i), ours.get(i)))));
  }

  private static boolean isInitial(String letter, String word) {
    return letter.length() == 1 && word.startsWith(letter);
  }
}
