package dev.rotakit.tck;

import static dev.rotakit.tck.Flawed.flip;
import static dev.rotakit.tck.Kit.broken;
import static dev.rotakit.tck.Kit.check;
import static dev.rotakit.tck.Kit.failsOnly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.RotationAlgorithm;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Plugins that are right until something befalls the call. */
class MishapsTest {
  private static final ThreadLocal<Long> MIDDLE = new ThreadLocal<>();

  static Stream<Arguments> plugins() {
    return Stream.of(
        broken(
            Rule.TERMINATION,
            "gives up when interrupted",
            Flawed.of(
                (s, f, m, t) -> flip(s, f, Thread.currentThread().isInterrupted() ? f : m, t))),
        broken(
            Rule.RESULT,
            "swallows the sequence's failure",
            Flawed.of(
                (s, f, m, t) -> {
                  try {
                    flip(s, f, m, t);
                  } catch (RuntimeException e) {
                    // The flaw.
                  }
                })),
        broken(
            Rule.CONCURRENCY,
            "keeps its state for the thread and not the call",
            Flawed.of(
                (s, f, m, t) -> {
                  MIDDLE.set(m);
                  s.reverse(f, m);
                  s.reverse(MIDDLE.get(), t);
                  s.reverse(f, t);
                })));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plugins")
  void failsItsRuleAndNoOther(String flaw, Rule rule, RotationAlgorithm plugin) {
    failsOnly(rule, check(plugin));
  }

  @Test
  void keepingTheCallersDataIsWarnedOf() {
    AtomicReference<Object> last = new AtomicReference<>();
    Flawed keeper =
        Flawed.of(
            (s, f, m, t) -> {
              last.set(s);
              flip(s, f, m, t);
            });
    assertThat(check(keeper).notes()).anyMatch(note -> note.contains("from being collected"));
  }
}
