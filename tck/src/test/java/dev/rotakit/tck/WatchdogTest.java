package dev.rotakit.tck;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private static final Duration PATIENCE = Duration.ofMillis(300);

  private final Findings findings = new Findings();
  private final Watchdog watchdog = new Watchdog(findings, PATIENCE, getClass().getClassLoader());

  /** Each uses less processor time than the patience, and they add up to more. */
  private void makeCalls(int count, long steps) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    for (int call = 0; call < count; call++) {
      long end = threads.getCurrentThreadCpuTime() + PATIENCE.toNanos() * 3 / 4;
      watchdog.charge(
          "n = 9",
          () -> steps,
          () -> {
            while (threads.getCurrentThreadCpuTime() < end) {
              Thread.onSpinWait();
            }
            return true;
          });
    }
  }

  @Test
  void manyCallsThatAreSlowForTheirLengthEndTheRun() {
    watchdog.run(() -> makeCalls(50, 9), line -> {});
    assertThat(findings.violations()).containsOnlyKeys(Rule.TERMINATION);
    assertThat(findings.violations().get(Rule.TERMINATION).explain(""))
        .contains("n = 9", "too slow at this length");
  }

  @Test
  void callsThatEarnTheirTimeDoNot() {
    watchdog.run(() -> makeCalls(4, 1_000_000), line -> {});
    assertThat(findings.violations()).isEmpty();
  }

  @Test
  void aLongRunSaysWhereItIs() {
    List<String> lines = new ArrayList<>();
    CompletableFuture<Boolean> reported = new CompletableFuture<>();
    findings.stage("the raw path");
    watchdog.run(
        () -> watchdog.charge("n = 9", () -> 0, reported::join),
        line -> reported.complete(lines.add(line)));
    assertThat(lines.get(0)).endsWith("checking the raw path; n = 9");
  }
}
