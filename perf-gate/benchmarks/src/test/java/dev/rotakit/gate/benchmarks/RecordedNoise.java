package dev.rotakit.gate.benchmarks;

import com.google.common.collect.Streams;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.TurnReport;
import dev.rotakit.gate.statistics.SignTest;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * How a real machine and real JVMs treated two builds of the same speed.
 *
 * @param slowness for every 20 ms, the time of an operation over the usual
 * @param lost for the same, the share of the time that went to other programs
 * @param luck the ratios of whole pairs, which come from the JIT's choices
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read millions of times.
record RecordedNoise(double[] slowness, double[] lost, double[] luck) {
  static final RecordedNoise NONE =
      new RecordedNoise(new double[] {1}, new double[] {0}, new double[] {1});

  static RecordedNoise read(String name) {
    RecordedForks recording = RecordedForks.read("harmless-" + name);
    Both<String> roles = new Both<>(JmhSide.BASELINE, JmhSide.CANDIDATE);
    Both<List<TurnReport>> pilot =
        roles
            .map(role -> recording.of(Schedule.Kind.PILOT, role).get(0))
            .map(turns -> turns.subList(turns.size() / 4, turns.size() - 4));
    Both<Double> usual = pilot.map(turns -> SignTest.percentile(turns, RecordedNoise::net, 50));
    int count = 2 * pilot.baseline().size();
    double[] slowness = new double[count];
    double[] lost = new double[count];
    for (int i = 0; i < count; i++) {
      boolean isBaseline = i % 4 == 0 || i % 4 == 3;
      TurnReport turn = (isBaseline ? pilot.baseline() : pilot.candidate()).get(i / 2);
      slowness[i] = net(turn) / (isBaseline ? usual.baseline() : usual.candidate());
      lost[i] = lostShare(turn);
    }
    // The first fork of a side only tries it out.
    Both<List<List<TurnReport>>> forks =
        roles.map(
            role ->
                recording.forks().stream()
                    .filter(fork -> fork.role().equals(role))
                    .skip(1)
                    .map(RecordedForks.Fork::turns)
                    .toList());
    return new RecordedNoise(
        slowness,
        lost,
        Streams.zip(forks.baseline().stream(), forks.candidate().stream(), RecordedNoise::ratio)
            .mapToDouble(Double::doubleValue)
            .toArray());
  }

  private static double ratio(List<TurnReport> baseline, List<TurnReport> candidate) {
    return StatUtils.percentile(
        IntStream.range(Math.max(0, baseline.size() - 20), baseline.size())
            .mapToDouble(i -> net(candidate.get(i)) / net(baseline.get(i)))
            .toArray(),
        50);
  }

  private static double lostShare(TurnReport turn) {
    return (double) turn.loop().lostNanos() / (double) turn.loop().nanos();
  }

  private static double net(TurnReport turn) {
    return turn.nanos() * (1 - lostShare(turn));
  }

  /** One JVM's part of a pair's ratio, in either direction. */
  double luckOfAJvm(Random random) {
    return Math.pow(
        luck[random.nextInt(luck.length)], (random.nextBoolean() ? 1 : -1) / Math.sqrt(2));
  }
}
