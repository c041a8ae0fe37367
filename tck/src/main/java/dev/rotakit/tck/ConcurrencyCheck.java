package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Rotator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Rule 6: staged interleavings, which do not depend on luck, and then a free-running race. */
final class ConcurrencyCheck {
  /** An algorithm may lock. Its second call then waits for the first, which has to go on. */
  private static final long WAIT_FOR_INTRUDER_MILLIS = 20;

  private static final int THREADS = 4;
  private static final int ROUNDS = 150;
  private static final int LONGEST_PART = 3000;

  private final RotationAlgorithm algorithm;
  private final Findings findings;

  ConcurrencyCheck(RotationAlgorithm algorithm, Findings findings) {
    this.algorithm = algorithm;
    this.findings = findings;
  }

  void run(long seed) {
    for (Input input :
        List.of(
            new Input(8, 13, 2, 4), new Input(987, 610, 2, 4), new Input(46_368, 75_025, 2, 16))) {
      Input other = new Input(input.right() + 4, input.left() + 1, 7, input.elementBytes());
      for (long pauseAt : new long[] {0, 1, 2, 3, 5, 8}) {
        interleave(input, pauseAt, other);
      }
    }
    Rotator rotator = Rotator.of(algorithm);
    Specimen.ofEveryType(2 * LONGEST_PART, seed).forEach(specimen -> race(rotator, specimen, seed));
  }

  /** Holds one call still in mid-flight while another thread makes a whole call. */
  private void interleave(Input input, long pauseAt, Input other) {
    List<Thread> intruders = new ArrayList<>();
    attempt(
        input,
        () ->
            new LabelledSequence(algorithm, input) {
              @Override
              void beforeOperation(long earlier) {
                if (earlier == pauseAt) {
                  Thread intruder =
                      Watchdog.start(
                          () ->
                              attempt(
                                  other,
                                  () ->
                                      new LabelledSequence(algorithm, other).rotateWith(algorithm)),
                          findings);
                  intruders.add(intruder);
                  Watchdog.endsWithin(intruder, WAIT_FOR_INTRUDER_MILLIS);
                }
              }
            }.rotateWith(algorithm));
    intruders.forEach(thread -> Watchdog.endsWithin(thread, 0));
  }

  private void race(Rotator rotator, Specimen specimen, long seed) {
    List<Thread> threads = new ArrayList<>();
    for (int t = 0; t < THREADS; t++) {
      Random random = new Random(seed + t);
      threads.add(
          Watchdog.start(
              () -> {
                for (int round = 0; round < ROUNDS; round++) {
                  Input input =
                      new Input(
                          1 + random.nextInt(LONGEST_PART),
                          1 + random.nextInt(LONGEST_PART),
                          0,
                          specimen.elementBytes());
                  attempt(input, () -> specimen.check(rotator, input));
                }
              },
              findings));
    }
    threads.forEach(thread -> Watchdog.endsWithin(thread, 0));
  }

  private void attempt(Input input, Runnable call) {
    findings.begin(input);
    try {
      call.run();
    } catch (RuntimeException | Error e) {
      findings.add(
          Violation.of(e, input)
              .under(Rule.CONCURRENCY, ", while another thread used the same instance"));
    }
  }
}
