package dev.rotakit.gate.jmh;

import dev.rotakit.gate.judge.PairedFork;
import dev.rotakit.gate.statistics.SignTest;
import java.util.List;

/**
 * Where the scatter of a benchmark's pairs comes from. Longer forks average out what varies within
 * a fork. Only more pairs average out what varies between JVMs, such as the JIT's choices.
 */
final class PairNoise {
  /** Of the standard deviation. Below this, endless forks would remove under a seventh of it. */
  private static final double SHARE_WORTH_REMOVING = 0.5;

  private PairNoise() {}

  /** Compares the two halves of each pair, and then the pairs with each other. */
  static boolean fallsWithLongerForks(List<PairedFork> pairs) {
    if (pairs.stream().anyMatch(pair -> iterations(pair) < 2)) {
      return true;
    }
    double usual = SignTest.percentile(pairs, PairNoise::logRatio, 50);
    double between = SignTest.percentile(pairs, pair -> Math.abs(logRatio(pair) - usual), 50);
    // A half is this far from the whole, and the whole about as far from an endless fork.
    double within =
        SignTest.percentile(
            pairs, pair -> Math.abs(logRatio(pair, iterations(pair) / 2) - logRatio(pair)), 50);
    return within > SHARE_WORTH_REMOVING * between;
  }

  private static int iterations(PairedFork pair) {
    return Math.min(pair.candidate().nanos().size(), pair.control().nanos().size());
  }

  private static double logRatio(PairedFork pair) {
    return logRatio(pair, iterations(pair));
  }

  private static double logRatio(PairedFork pair, int firstIterations) {
    return Math.log(
        harmonicMean(pair.candidate().nanos().subList(0, firstIterations))
            / harmonicMean(pair.control().nanos().subList(0, firstIterations)));
  }

  /** The parts of a fork have the same time, so this is their time over their operations. */
  private static double harmonicMean(List<Double> nanos) {
    return nanos.size() / nanos.stream().mapToDouble(each -> 1 / each).sum();
  }
}
