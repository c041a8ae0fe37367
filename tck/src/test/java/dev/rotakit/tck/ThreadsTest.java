package dev.rotakit.tck;

import static dev.rotakit.tck.Flawed.flip;
import static dev.rotakit.tck.Kit.broken;
import static dev.rotakit.tck.Kit.check;
import static dev.rotakit.tck.Kit.failsOnly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Plugins whose calls race, that ignore what is shareable, or that take their time. */
class ThreadsTest {
  /** Publishes its table before it has filled it. */
  static class LazyTable extends Flawed {
    private static int[] identity;

    @Override
    public void rotate(Sequence s, long from, long middle, long to) {
      if (identity == null) {
        identity = new int[1 << 16];
        Arrays.setAll(identity, i -> i);
      }
      int last = identity.length - 1;
      flip(s, from, identity[last] == last ? middle : from, to);
    }
  }

  private static void flipWithoutAsking(Sequence s, long from, long middle, long to) {
    CompletableFuture.runAsync(() -> flip(s, from, middle, to), Threaded.NEW_THREAD).join();
  }

  static Stream<Arguments> plugins() {
    return Stream.of(
        broken(Rule.CONCURRENCY, "builds a table at its first call", new LazyTable()),
        broken(
            Rule.CONCURRENCY, "keeps a field on long ranges", new SharedState.FieldOnLongRanges()),
        broken(
            Rule.CONCURRENCY, "has one buffer for long arrays", new SharedState.RawBufferIfLong()),
        broken(Rule.CONCURRENCY, "has one for short arrays", new SharedState.RawBufferIfShort()),
        broken(
            Rule.CONFINEMENT, "shares without asking", Flawed.of(ThreadsTest::flipWithoutAsking)),
        broken(
            Rule.RESULT,
            "is wrong only where it may share",
            Flawed.of((s, f, m, t) -> flip(s, f, s.isShareable() ? f : m, t))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plugins")
  void failsItsRuleAndNoOther(String flaw, Rule rule, RotationAlgorithm plugin) {
    failsOnly(rule, check(plugin));
  }

  private static Conformance checkImpatiently(Runnable whileStuck) {
    Flawed stuck =
        Flawed.of(
            (s, f, m, t) -> {
              while (!Thread.currentThread().isInterrupted()) {
                whileStuck.run();
              }
            });
    return check(stuck, Map.of(), Depth.QUICK, Duration.ofMillis(100));
  }

  @Test
  void aSilentSpinIsReportedAndTheRunEnds() {
    Conformance outcome = checkImpatiently(Thread::onSpinWait);
    assertThat(failsOnly(Rule.TERMINATION, outcome)).contains("still running after", "n = 2");
    assertThat(outcome.unchecked()).contains(Rule.CONCURRENCY);
  }

  @Test
  void aDeadlockIsReportedToo() {
    assertThat(failsOnly(Rule.TERMINATION, checkImpatiently(LockSupport::park)))
        .contains("still running after 1200 ms");
  }

  @Test
  void neitherTheKitsOwnWorkNorAWaitForTheProcessorIsCharged() {
    Findings findings = new Findings();
    Duration patience = Duration.ofMillis(100);
    Watchdog watchdog = new Watchdog(findings, patience, getClass().getClassLoader());
    watchdog.run(
        () -> {
          for (long start = System.nanoTime();
              System.nanoTime() - start < 3 * patience.toNanos(); ) {
            Thread.onSpinWait();
          }
          watchdog.charge(
              "a call",
              () -> 0,
              () -> {
                LockSupport.parkNanos(3 * patience.toNanos());
                return true;
              });
          findings.note("done");
        },
        line -> {});
    assertThat(findings.violations()).isEmpty();
    assertThat(findings.notes()).containsExactly("done");
  }
}
