package dev.rotakit.gate.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the numbers of a table, where 4,118 may be a fraction or have a thousands separator. JMH
 * writes no separators, but spreadsheets and people do.
 */
final class DecimalMarks {
  private static final String EXPONENT = "(?:[eE][+-]?\\d{1,3})?";
  private static final String FIRST_GROUP = "-?[1-9]\\d{0,2}";

  /** What else sets thousands apart: spaces of several widths, and the Swiss apostrophe. */
  private static final String SPACE = "[ \u00a0\u202f'\u2019]";

  /** As JMH writes it. */
  static final String PLAIN = "-?\\d+(?:[.,]\\d+)?" + EXPONENT;

  static final String ANY =
      String.join(
          "|",
          PLAIN,
          FIRST_GROUP + "(?:,\\d{3})+(?:\\.\\d+)?",
          FIRST_GROUP + "(?:\\.\\d{3})+(?:,\\d+)?",
          FIRST_GROUP + "(?:" + SPACE + "\\d{3})+(?:[.,]\\d+)?");

  private static final Pattern NUMBER = Pattern.compile(ANY);
  private static final Pattern AMBIGUOUS = Pattern.compile(FIRST_GROUP + "[.,]\\d{3}");

  private DecimalMarks() {}

  /** The one that these numbers have, if some show it and none shows the other. */
  static Optional<Character> shownBy(Stream<String> numbers) {
    List<Character> marks = numbers.flatMap(number -> shownBy(number).stream()).distinct().toList();
    return marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty();
  }

  private static Optional<Character> shownBy(String number) {
    int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    if (last < 0 || isAmbiguous(number) || !NUMBER.matcher(number).matches()) {
      return Optional.empty();
    }
    char mark = number.charAt(last);
    boolean isRepeated = number.indexOf(mark) < last;
    return Optional.of(isRepeated ? (mark == '.' ? ',' : '.') : mark);
  }

  static boolean isAmbiguous(String number) {
    return AMBIGUOUS.matcher(number).matches();
  }

  /**
   * Empty if it is no number.
   *
   * @param mark the decimal mark, for a number that does not show it. If empty, its own is.
   */
  static Optional<BigDecimal> parse(String number, Optional<Character> mark) {
    if (!NUMBER.matcher(number).matches()) {
      return Optional.empty();
    }
    char decimal = shownBy(number).or(() -> mark).orElse(number.contains(",") ? ',' : '.');
    String digits = number.replaceAll(SPACE, "").replace(decimal == '.' ? "," : ".", "");
    return Optional.of(new BigDecimal(digits.replace(',', '.')));
  }
}
