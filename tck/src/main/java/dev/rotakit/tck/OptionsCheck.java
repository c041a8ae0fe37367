package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rule 10: {@code withOptions} leaves its receiver as it was. */
final class OptionsCheck {
  private static final List<String> GUESSES = List.of("1", "3", "200", "true", "false");
  private static final Pattern WORD = Pattern.compile("[\\w-]+");

  private static final List<Input> WITNESSES =
      List.of(
          new Input(2, 3, Setting.USUAL),
          new Input(34, 21, Setting.USUAL),
          new Input(150, 701, Setting.USUAL),
          new Input(6765, 4181, Setting.USUAL.withWidth(1024)));

  private OptionsCheck() {}

  /** The copy for values that the author named. */
  static RotationAlgorithm configure(Subject subject, Map<String, String> values) {
    if (!subject.findings().options().containsAll(values.keySet())) {
      throw new Violation(
          Rule.METADATA,
          call(values),
          "options among " + new TreeSet<>(subject.findings().options()),
          "another was named for verification");
    }
    return apply(subject, values, false).orElseThrow();
  }

  /**
   * Tries likely values, and the words of each option's own line. It comes last, since a faulty
   * algorithm is changed by it.
   */
  static void guess(Subject subject) {
    for (String option : new TreeSet<>(subject.findings().options())) {
      String line =
          subject.ask("options()", () -> subject.algorithm().options().getOrDefault(option, ""));
      Stream.concat(GUESSES.stream(), WORD.matcher(line).results().map(MatchResult::group))
          .distinct()
          .forEach(value -> apply(subject, Map.of(option, value), true));
    }
  }

  private static Optional<RotationAlgorithm> apply(
      Subject subject, Map<String, String> values, boolean mayRefuse) {
    List<String> before = behaviour(subject);
    boolean isSteady = before.equals(behaviour(subject));
    RotationAlgorithm copy = null;
    try {
      copy = subject.ask(call(values), () -> subject.algorithm().withOptions(values));
      if (copy == null) {
        throw new Violation(Rule.METADATA, call(values), "a copy", "null");
      }
    } catch (Violation thrown) {
      if (!(mayRefuse && thrown.getCause() instanceof IllegalArgumentException)) {
        throw thrown.under(Rule.METADATA, "");
      }
    }
    List<String> after = behaviour(subject);
    for (int i = 0; i < before.size() && isSteady; i++) {
      if (!before.get(i).equals(after.get(i))) {
        throw new Violation(
            Rule.METADATA,
            call(values),
            "a receiver that still has " + before.get(i),
            "it now has " + after.get(i));
      }
    }
    return Optional.ofNullable(copy);
  }

  private static List<String> behaviour(Subject subject) {
    RotationAlgorithm algorithm = subject.algorithm();
    List<String> traits = new ArrayList<>();
    traits.add("the name " + subject.ask("name()", algorithm::name));
    traits.add("the description " + subject.ask("description()", algorithm::description));
    traits.add("the options " + subject.ask("options()", () -> new TreeMap<>(algorithm.options())));
    for (Input input : WITNESSES) {
      try {
        LabelledSequence sequence = subject.labelled(input);
        subject.rotateAlone(sequence);
        traits.add(
            "%s slots, %s operations and %s moves for %s"
                .formatted(sequence.scratchSize(), sequence.operations(), sequence.moves(), input));
      } catch (Violation found) {
        traits.add("a failure for " + input);
      }
    }
    return traits;
  }

  private static String call(Map<String, String> values) {
    return "withOptions(" + values + ")";
  }
}
