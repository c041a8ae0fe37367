package dev.rotakit.gate.benchmarks.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotakit.gate.benchmarks.profile.NativeSamples.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a model of Flight Recorder's sampler. Thread 0 works, and the others wait on sockets. */
class NativeSamplesTest {
  private static final int PERIODS = 20_000;

  @ParameterizedTest
  @CsvSource({
    "1, 0.01, 0.5",
    "1, 0.77, 0.45",
    "1, 1.1, 0.62",
    "1, 2.1, 0.3",
    "1, 40, 0.3",
    "3, 0.01, 0.5",
    "3, 40, 0.3"
  })
  void theNativeShareIsRightForOperationsOfAnyLength(int waiting, double periods, double share) {
    Random random = new Random(1);
    List<Sample> samples = new ArrayList<>();
    double time = 0;
    int turn = 0;
    for (int period = 0; period < PERIODS; period++) {
      time += 1 + 0.03 * random.nextGaussian();
      turn = (turn + 1) % (waiting + 1);
      if (time % periods >= share * periods) {
        samples.add(new Sample(0, false));
        turn = Math.max(1, turn);
      }
      samples.add(new Sample(turn, true));
    }
    long inNativeCode = samples.stream().filter(new Sample(0, true)::equals).count();
    assertThat(inNativeCode * NativeSamples.periodsByThread(samples).get(0L) / PERIODS)
        .isCloseTo(share, within(0.015));
  }
}
