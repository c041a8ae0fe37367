package dev.rotakit.gate.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The values of the system properties and agent options that a run was given. Reports are uploaded
 * and posted, so none of them may stand there.
 */
public record Secrets(List<JvmOption> options) {
  public static final Secrets NONE = new Secrets(List.of());

  /** Every JVM that we start reads these too, and prints them. */
  private static final List<String> VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /** Shorter values, such as 1 or true, are in any text by chance. */
  private static final int SHORTEST_ALONE = 6;

  /** Those among these JVM options. The longest come first, since one may hold another. */
  public static Secrets among(Stream<String> words) {
    return new Secrets(
        words
            .flatMap(word -> JvmOption.in(word).stream())
            .distinct()
            .sorted(Comparator.comparingInt(option -> -option.value().length()))
            .toList());
  }

  /** Those of our command line, and of the environment. */
  public static Secrets ofCommand(List<String> args) {
    List<String> words = new ArrayList<>();
    eachWord(
        Stream.concat(
                args.stream(), VARIABLES.stream().map(v -> System.getenv().getOrDefault(v, "")))
            .toList(),
        word -> {
          words.add(word);
          return word;
        });
    return among(words.stream());
  }

  /** With those among these JVM options. */
  public Secrets and(Stream<String> words) {
    return among(
        Stream.concat(options.stream().map(option -> option.name() + "=" + option.value()), words));
  }

  /** Our command line, as a report may show it. */
  public static List<String> hiddenInCommand(List<String> args) {
    return eachWord(args, JvmOption::hidden);
  }

  /** An argument may hold several words, and one of JMH's words several JVM options. */
  private static List<String> eachWord(List<String> args, UnaryOperator<String> edit) {
    List<String> edited = new ArrayList<>();
    String previous = "";
    for (String arg : args) {
      boolean isForJmh = arg.startsWith("--jmh-args=") || previous.equals("--jmh-args");
      edited.add(Words.edited(arg, isForJmh ? word -> Words.edited(word, edit) : edit));
      previous = arg;
    }
    return edited;
  }

  /** Wherever the whole option stands. */
  public String hiddenInName(String name) {
    for (JvmOption option : options) {
      String start = option.name() + "=";
      name = replaced(name, start + option.value(), start + option.standIn());
    }
    return name;
  }

  /** Also where a value stands alone, as when a benchmark has thrown it. */
  public String hiddenIn(String text) {
    text = hiddenInName(text);
    for (JvmOption option : options) {
      if (option.value().length() >= SHORTEST_ALONE) {
        text = replaced(text, option.value(), option.standIn());
      }
    }
    return text;
  }

  private static String replaced(String text, String secret, String standIn) {
    return text.contains(secret)
        ? text.replaceAll(
            "(?<!\\p{Alnum})" + Pattern.quote(secret) + "(?!\\p{Alnum})",
            Matcher.quoteReplacement(standIn))
        : text;
  }
}
