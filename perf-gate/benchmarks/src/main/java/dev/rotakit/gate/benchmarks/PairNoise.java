package dev.rotakit.gate.benchmarks;

import dev.rotakit.gate.judge.PairedSample;
import dev.rotakit.gate.statistics.SignTest;
import java.util.List;

/**
 * Where the scatter of a benchmark's pairs comes from. Longer forks average out what varies within
 * a fork. Only more pairs average out what varies between JVMs, such as the JIT's choices.
 */
final class PairNoise {
  /**
   * Longer forks are worth their time if the noise within a fork is at least this share of the
   * scatter between pairs. With less, even an endless fork would cut that scatter by only 13%.
   */
  private static final double SHARE_WORTH_REMOVING = 0.5;

  private PairNoise() {}

  /** Compares the two halves of each pair, and then the pairs with each other. */
  static boolean fallsWithLongerForks(List<PairedSample> pairs) {
    if (pairs.stream().anyMatch(pair -> iterations(pair) < 2)) {
      return true;
    }
    double usual = SignTest.percentile(pairs, PairNoise::logRatio, 50);
    double between = SignTest.percentile(pairs, pair -> Math.abs(logRatio(pair) - usual), 50);
    // The gap between a fork's first half and all of it estimates the noise within the fork.
    double within =
        SignTest.percentile(
            pairs, pair -> Math.abs(logRatio(pair, iterations(pair) / 2) - logRatio(pair)), 50);
    return within > SHARE_WORTH_REMOVING * between;
  }

  private static int iterations(PairedSample pair) {
    return Math.min(pair.candidate().nanos().size(), pair.control().nanos().size());
  }

  private static double logRatio(PairedSample pair) {
    return logRatio(pair, iterations(pair));
  }

  private static double logRatio(PairedSample pair, int firstIterations) {
    return Math.log(
        harmonicMean(pair.candidate().nanos().subList(0, firstIterations))
            / harmonicMean(pair.control().nanos().subList(0, firstIterations)));
  }

  /** Iterations last equally long, so this mean is their total time over their total operations. */
  private static double harmonicMean(List<Double> nanos) {
    return nanos.size() / nanos.stream().mapToDouble(each -> 1 / each).sum();
  }
}
