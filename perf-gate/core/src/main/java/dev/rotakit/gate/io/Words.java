package dev.rotakit.gate.io;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Several options in one argument, split at white space except inside quotes. */
public final class Words {
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*\"|'[^']*')++");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

  private Words() {}

  /** Of all the values of one of our options. */
  public static List<String> of(String option, List<String> given) {
    for (String text : given) {
      if (!WORD.matcher(text).replaceAll("").isBlank()) {
        throw new BadInput(option + " has a quote that is not closed: " + text);
      }
    }
    return given.stream()
        .flatMap(text -> WORD.matcher(text).results())
        .map(word -> unquoted(word.group()))
        .toList();
  }

  /** A word that the edit leaves alone keeps its quotes as they were. */
  static String edited(String text, UnaryOperator<String> edit) {
    return WORD.matcher(text)
        .replaceAll(
            word -> {
              String before = unquoted(word.group());
              String after = edit.apply(before);
              return Matcher.quoteReplacement(after.equals(before) ? word.group() : quoted(after));
            });
  }

  /** So that it is taken for one word. */
  public static String quoted(String word) {
    return word.matches("[^\\s\"']+") ? word : '"' + word.replace("\"", "\"'\"'\"") + '"';
  }

  private static String unquoted(String word) {
    return QUOTED
        .matcher(word)
        .replaceAll(part -> Matcher.quoteReplacement(part.group(part.group(1) != null ? 1 : 2)));
  }
}
