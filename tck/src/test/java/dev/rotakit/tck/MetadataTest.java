package dev.rotakit.tck;

import static dev.rotakit.tck.Flawed.flip;
import static dev.rotakit.tck.Kit.broken;
import static dev.rotakit.tck.Kit.brokenBesidesDiscovery;
import static dev.rotakit.tck.Kit.check;
import static dev.rotakit.tck.Kit.failsOnly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a plugin says of itself, its options and what it needs. */
class MetadataTest {
  /** Right with any buffer but 13. */
  static class Tunable extends Flawed {
    int buffer = 16;
    String spare = "";

    @Override
    public void rotate(Sequence s, long from, long middle, long to) {
      flip(s, from, buffer == 13 ? from : middle, to);
    }

    @Override
    public int scratchSize(long left, long right, int elementBytes) {
      return buffer;
    }

    @Override
    public Map<String, String> options() {
      return Map.of("buffer", "slots", "spare", "a note");
    }

    @Override
    public RotationAlgorithm withOptions(Map<String, String> values) {
      return set(new Tunable(), values);
    }

    static Tunable set(Tunable target, Map<String, String> values) {
      target.buffer = Integer.parseInt(values.getOrDefault("buffer", "16"));
      target.spare = values.getOrDefault("spare", "");
      return target;
    }
  }

  static class Forgetful extends Tunable {
    @Override
    public RotationAlgorithm withOptions(Map<String, String> values) {
      return new Forgetful();
    }
  }

  /** Takes a block of 13 or more, and the mode quick. Each of those two is wrong. */
  static class Edgy extends Flawed {
    private final String option;
    private final String value;

    Edgy(String option, String value) {
      this.option = option;
      this.value = value;
    }

    @Override
    public void rotate(Sequence s, long from, long middle, long to) {
      flip(s, from, value.equals("13") || value.equals("quick") ? from : middle, to);
    }

    @Override
    public Map<String, String> options() {
      return Map.of(option, "plain or quick");
    }

    @Override
    public RotationAlgorithm withOptions(Map<String, String> values) {
      String given = values.get(option);
      if (option.equals("mode") ? !given.matches("plain|quick") : Integer.parseInt(given) < 13) {
        throw new IllegalArgumentException(given);
      }
      return new Edgy(option, given);
    }
  }

  @ParameterizedTest
  @CsvSource({"block, block=13", "mode, mode=quick"})
  void theSmallestNumberAndEachWordAreTriedUnasked(String option, String wrong) {
    assertThat(failsOnly(Rule.RESULT, check(new Edgy(option, ""))))
        .contains("with the option " + wrong);
  }

  static Stream<Arguments> plugins() {
    return Stream.of(
        broken(
            Rule.METADATA,
            "priority throws",
            new Flawed() {
              @Override
              public int priority() {
                throw new UnsupportedOperationException();
              }
            }),
        broken(
            Rule.METADATA,
            "description is null",
            new Flawed() {
              @Override
              public String description() {
                return null;
              }
            }),
        broken(
            Rule.METADATA,
            "has an option that cannot be written",
            new Tunable() {
              @Override
              public Map<String, String> options() {
                return Map.of("a=b", "");
              }
            }),
        broken(
            Rule.METADATA,
            "has options but no withOptions",
            new Flawed() {
              @Override
              public Map<String, String> options() {
                return Map.of("a", "");
              }
            }),
        broken(
            Rule.METADATA,
            "withOptions is a setter",
            new Tunable() {
              @Override
              public RotationAlgorithm withOptions(Map<String, String> values) {
                return set(this, values);
              }
            }),
        broken(Rule.METADATA, "withOptions drops the value", new Forgetful()),
        broken(
            Rule.DEPENDENCIES,
            "needs a class that is not there",
            Flawed.of(
                (s, f, m, t) -> {
                  throw (Error)
                      new NoClassDefFoundError("a/B").initCause(new ClassNotFoundException("a.B"));
                })));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plugins")
  void failsItsRuleAndNoOther(String flaw, Rule rule, RotationAlgorithm plugin) {
    failsOnly(rule, check(plugin));
  }

  private static Conformance checkWithBuffer(String value) {
    return check(new Tunable(), Map.of("buffer", value), Depth.QUICK, Conformance.PATIENCE);
  }

  @Test
  void namedValuesAreVerifiedAndTheOtherOptionsListed() {
    Conformance outcome = checkWithBuffer("13");
    failsOnly(Rule.RESULT, outcome);
    assertThat(outcome.summary()).startsWith("flawed:buffer=13 fails");
    assertThat(outcome.untestedOptions()).containsExactly("spare");
    assertThat(failsOnly(Rule.METADATA, checkWithBuffer("many"))).contains("buffer=many");
  }

  @Test
  void aPassSaysWhyThereIsNoCopyPerType() {
    Conformance outcome = check(new Tunable());
    assertThat(brokenBesidesDiscovery(outcome)).isEmpty();
    assertThat(outcome.notes()).anyMatch(note -> note.contains("since it is not public"));
  }
}
