package dev.rotakit.plugins;

import java.util.stream.IntStream;

/** The two series for C. Both converge like 1/N, so their truncations are extrapolated. */
final class CostSeries {
  private CostSeries() {}

  /** Σ (2x + y) / (2x²(x + y)²) over coprime x &gt; y ≥ 1. */
  static double overCoprimePairs() {
    int half = 1500;
    double sum = 0;
    double atHalf = 0;
    for (int x = 2; x <= 2 * half; x++) {
      for (int y = 1; y < x; y++) {
        if (Euclid.gcd(x, y) == 1) {
          sum += (2.0 * x + y) / (2.0 * x * x * (x + y) * (x + y));
        }
      }
      if (x == half) {
        atHalf = sum;
      }
    }
    return extrapolate(atHalf, sum);
  }

  /** ½ − Σ 1 / (y(x + y)²) / (2ζ(3)) over all x &gt; y ≥ 1. */
  static double overAllPairs() {
    int n = 1 << 16;
    // The tail is (a log N + b) / N. One extrapolation removes the logarithm, a second the rest.
    double sum =
        extrapolate(
            extrapolate(pairsUpTo(n), pairsUpTo(2 * n)),
            extrapolate(pairsUpTo(2 * n), pairsUpTo(4 * n)));
    return 0.5 - sum / (2 * zeta3());
  }

  /** The pairs with x + y = z add up to a harmonic number over z². */
  private static double pairsUpTo(int limit) {
    double sum = 0;
    double harmonic = 0;
    for (int z = 3; z <= limit; z++) {
      if (z % 2 == 1) {
        harmonic += 2.0 / (z - 1);
      }
      sum += harmonic / ((double) z * z);
    }
    return sum;
  }

  private static double zeta3() {
    int terms = 10_000;
    double tail = 0.5 / Math.pow(terms + 0.5, 2);
    return tail + IntStream.rangeClosed(1, terms).mapToDouble(i -> Math.pow(i, -3)).sum();
  }

  /** Richardson's step, from truncations at N and 2N whose error halves. */
  private static double extrapolate(double atN, double atTwiceN) {
    return 2 * atTwiceN - atN;
  }
}
