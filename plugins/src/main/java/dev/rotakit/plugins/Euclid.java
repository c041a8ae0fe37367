package dev.rotakit.plugins;

/** The greatest common divisor, which is the number of cycles in a rotation. */
final class Euclid {
  private Euclid() {}

  static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
