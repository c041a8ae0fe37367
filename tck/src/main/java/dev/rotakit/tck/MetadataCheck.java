package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Rule 10: what an algorithm says of itself. */
final class MetadataCheck {
  private static final int PRIORITY_OF_AUTO = 100;

  private MetadataCheck() {}

  static void run(Subject subject) {
    RotationAlgorithm algorithm = subject.algorithm();
    int priority = require(subject, "priority()", algorithm::priority, "a number", any -> true);
    require(
        subject, "priority()", algorithm::priority, priority + " again", next -> next == priority);
    if (priority > PRIORITY_OF_AUTO) {
      subject
          .findings()
          .note("its priority of " + priority + " makes it Rotator.preferred() in place of auto");
    }
    require(subject, "description()", algorithm::description, "one line", MetadataCheck::isLine);
    Map<String, String> options =
        require(
            subject,
            "options()",
            algorithm::options,
            "names without ':', '=', ',' or spaces, each with one line",
            MetadataCheck::areUsable);
    subject.findings().options(options.keySet());
    if (!options.isEmpty() && !implementsWithOptions(algorithm)) {
      throw new Violation(
          Rule.METADATA, "options()", "withOptions to take them", "it is not implemented");
    }
  }

  private static <T> T require(
      Subject subject, String call, Supplier<T> answer, String expected, Predicate<T> isSane) {
    T value;
    try {
      value = subject.ask(call, answer);
    } catch (Violation thrown) {
      throw thrown.under(Rule.METADATA, "");
    }
    if (value == null || !isSane.test(value)) {
      throw new Violation(
          Rule.METADATA, call, expected, String.valueOf(value).replace("\n", "\\n"));
    }
    return value;
  }

  private static boolean isLine(@Nullable String text) {
    return text != null && text.lines().count() <= 1;
  }

  private static boolean areUsable(Map<String, String> options) {
    return new HashMap<>(options)
        .entrySet().stream()
            .allMatch(
                option ->
                    option.getKey() != null
                        && option.getKey().matches("[^:=,\\s]+")
                        && isLine(option.getValue()));
  }

  private static boolean implementsWithOptions(RotationAlgorithm algorithm) {
    try {
      return algorithm.getClass().getMethod("withOptions", Map.class).getDeclaringClass()
          != RotationAlgorithm.class;
    } catch (NoSuchMethodException | LinkageError e) {
      throw Violation.of(e, "withOptions");
    }
  }
}
