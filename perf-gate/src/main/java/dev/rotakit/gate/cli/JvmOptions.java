package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** Options for every JVM in which a plugin runs. */
final class JvmOptions {
  static final String NAME = "--jvm-args";

  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*\"|'[^']*')++");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

  @Option(
      names = NAME,
      paramLabel = "OPTIONS",
      description =
          "For the JVMs that run plugins or benchmarks, as in --jvm-args=\"-XX:+UseZGC --add-modules jdk.incubator.vector\".")
  private List<String> given = new ArrayList<>();

  List<String> asGiven() {
    return given.stream().map(text -> "--jvm-args=" + text).toList();
  }

  /** Split at white space, except inside quotes. */
  List<String> words() {
    return words(NAME, given);
  }

  static List<String> words(String option, List<String> given) {
    List<String> words = new ArrayList<>();
    for (String text : given) {
      if (!WORD.matcher(text).replaceAll("").isBlank()) {
        throw new BadInput(option + " has a quote that is not closed: " + text);
      }
      WORD.matcher(text).results().forEach(word -> words.add(unquoted(word.group())));
    }
    return words;
  }

  private static String unquoted(String word) {
    return QUOTED
        .matcher(word)
        .replaceAll(part -> Matcher.quoteReplacement(part.group(part.group(1) != null ? 1 : 2)));
  }
}
