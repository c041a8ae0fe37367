package dev.rotakit.gate.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers for people, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Four significant digits; a dash for unknown. */
  public static String brief(double value) {
    return rounded(value, 4);
  }

  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    // Nobody counts zeros. The largest exact count has eleven digits.
    boolean isExtreme = value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e12);
    return isExtreme ? String.format(Locale.ROOT, "%.1e", value) : rounded.toPlainString();
  }

  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** A ratio of times as one of speeds. */
  public static String speedUp(double timeRatio) {
    return fixed(1 / timeRatio, 2) + "x";
  }

  /** A ratio as a signed percentage. */
  public static String change(double ratio) {
    return String.format(Locale.ROOT, "%+d%%", Math.round(100 * (ratio - 1)));
  }
}
