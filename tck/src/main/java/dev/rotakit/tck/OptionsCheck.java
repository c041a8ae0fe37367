package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rule 10: {@code withOptions} leaves its receiver as it was, and its copies have their values. */
final class OptionsCheck {
  /** In order. Some options have a floor, or take only powers of two. */
  private static final List<Integer> NUMBERS =
      List.of(0, 1, 2, 3, 4, 8, 16, 64, 200, 1024, 1 << 16, 1 << 20, 1 << 26);

  private static final List<String> SWITCHES = List.of("true", "false");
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
      Map<String, RotationAlgorithm> copies = new LinkedHashMap<>();
      Stream.of(
              NUMBERS.stream().map(Object::toString),
              SWITCHES.stream(),
              WORD.matcher(line).results().map(MatchResult::group))
          .flatMap(values -> values)
          .distinct()
          .forEach(value -> copy(subject, option, value).ifPresent(c -> copies.put(value, c)));
      requireThatValuesAreKept(subject, option, copies);
      // Large numbers are left to the author, who knows what memory or threads they take.
      Stream.concat(
              smallest(subject, option, copies.keySet()).stream(),
              copies.keySet().stream().filter(value -> Character.isLetter(value.charAt(0))))
          .forEach(value -> rotateWith(subject, option, value));
    }
  }

  private static void requireThatValuesAreKept(
      Subject subject, String option, Map<String, RotationAlgorithm> copies) {
    if (copies.size() > 1
        && copies.values().stream().allMatch(copy -> SameState.of(copy, subject.algorithm()))) {
      throw new Violation(
          Rule.METADATA,
          "withOptions, with %s as each of %s".formatted(option, copies.keySet()),
          "a copy that has the value, or an IllegalArgumentException for an invalid one",
          "every copy is the same as the original, so the value is dropped");
    }
  }

  /** Bisects between the last of the numbers that it refused and the first that it took. */
  private static Optional<String> smallest(Subject subject, String option, Set<String> accepted) {
    int refused = -1;
    for (int number : NUMBERS) {
      if (accepted.contains(Integer.toString(number))) {
        int taken = number;
        while (taken - refused > 1) {
          int between = (refused + taken) / 2;
          if (copy(subject, option, Integer.toString(between)).isPresent()) {
            taken = between;
          } else {
            refused = between;
          }
        }
        return Optional.of(Integer.toString(taken));
      }
      refused = number;
    }
    return Optional.empty();
  }

  private static void rotateWith(Subject provider, String option, String value) {
    Subject subject = provider.with(configure(provider, Map.of(option, value)));
    provider.findings().setting(option + "=" + value);
    new Survey(subject).runBriefly();
    RawPathCheck.runBriefly(subject);
    provider.findings().setting("");
  }

  private static Optional<RotationAlgorithm> copy(Subject subject, String option, String value) {
    return apply(subject, Map.of(option, value), true);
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
