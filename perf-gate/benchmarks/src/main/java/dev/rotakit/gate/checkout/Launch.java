package dev.rotakit.gate.checkout;

import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import dev.rotakit.gate.io.Words;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a module's build would start JMH.
 *
 * @param java that of its toolchain
 * @param hostOptions of the JVM in which JMH starts
 * @param settings JMH's options, each with its value. A pattern stands alone.
 */
record Launch(
    Optional<Path> java,
    List<String> hostOptions,
    Map<String, String> environment,
    List<List<String>> settings) {
  static final Launch PLAIN = new Launch(Optional.empty(), List.of(), Map.of(), List.of());

  private static final String MAIN = "org.openjdk.jmh.Main";

  /** Those that define a benchmark. The gate chooses its own forks, profilers and output. */
  private static final Pattern DEFINING =
      Pattern.compile("-(bm|tu|t|tg|opi|i|r|bs|wi|w|wbs|gc|si|to|p|jvm(Args(Prepend|Append)?)?)");

  private static final Pattern WITHOUT_A_VALUE = Pattern.compile("-(h|l|lp|lprof|lrf)");
  private static final Pattern CLASS_PATH =
      Pattern.compile("-(cp|classpath|p|-class-path|-module-path)(=.*)?");
  private static final Pattern WITH_A_SEPARATE_VALUE =
      Pattern.compile(
          "-(cp|classpath|p|-(class-path|module-path|add-\\w+|patch-module|enable-native-access|limit-modules))");

  /** Its command is all that follows {@code java}. */
  static Launch of(Description described) {
    Deque<String> words =
        new ArrayDeque<>(Words.of("the build's command for JMH", described.texts("commandLine")));
    words.addAll(described.texts("command"));
    words.removeIf(String::isBlank);
    List<String> hostOptions = takeJvmOptions(words);
    List<List<String>> settings = new ArrayList<>();
    described.texts("includes").forEach(pattern -> settings.add(List.of(pattern)));
    described.texts("excludes").forEach(pattern -> settings.add(List.of("-e", pattern)));
    // A main class of the project's own may mean anything by its arguments.
    if (MAIN.equals(words.peek()) || "-jar".equals(words.peek())) {
      settings.addAll(takeSettings(words));
    }
    Map<String, String> environment = new TreeMap<>();
    described.texts("environment").stream()
        .map(variable -> variable.split("=", 2))
        .forEach(parts -> environment.put(parts[0], parts[1]));
    return new Launch(described.path("java"), hostOptions, environment, settings);
  }

  private static List<String> takeJvmOptions(Deque<String> words) {
    List<String> options = new ArrayList<>();
    while (!words.isEmpty()
        && words.getFirst().matches("(?s)(?!(-jar|-m|--module)$)(-|@|\\$\\{).*")) {
      String word = words.removeFirst();
      String option =
          WITH_A_SEPARATE_VALUE.matcher(word).matches() ? word + "=" + words.poll() : word;
      if (!CLASS_PATH.matcher(option).matches() && isFilledIn(option)) {
        options.add(option);
      }
    }
    return options;
  }

  /** A command's patterns are left out, since they only say what its author last wanted to see. */
  private static List<List<String>> takeSettings(Deque<String> words) {
    List<List<String>> settings = new ArrayList<>();
    while (!words.isEmpty()) {
      String[] parts = words.removeFirst().split("=", 2);
      if (parts[0].startsWith("-") && !WITHOUT_A_VALUE.matcher(parts[0]).matches()) {
        String value = parts.length > 1 ? parts[1] : Strings.nullToEmpty(words.poll());
        if (DEFINING.matcher(parts[0]).matches() && isFilledIn(value)) {
          settings.add(List.of(parts[0], value));
        }
      }
    }
    return settings;
  }

  /** Maven leaves a property as it stands if it is meant to be given on the command line. */
  private static boolean isFilledIn(String word) {
    return !word.isBlank() && !word.contains("${");
  }

  /**
   * The JVM is part of the program and so stays, while the other settings belong to the benchmarks.
   */
  Launch definedAs(Launch other) {
    return new Launch(
        java,
        hostOptions,
        environment,
        Stream.concat(settings.stream().filter(Launch::isOfTheJvm), other.definition().stream())
            .toList());
  }

  List<List<String>> definition() {
    return settings.stream().filter(setting -> !isOfTheJvm(setting)).toList();
  }

  private static boolean isOfTheJvm(List<String> setting) {
    return setting.get(0).startsWith("-jvm");
  }

  /** It may name files of one tree, which another has for itself. */
  Launch moved(Path from, Path to) {
    UnaryOperator<String> move = word -> word.replace(from.toString(), to.toString());
    return new Launch(
        java,
        hostOptions.stream().map(move).toList(),
        new TreeMap<>(Maps.transformValues(environment, move::apply)),
        settings.stream().map(setting -> setting.stream().map(move).toList()).toList());
  }
}
