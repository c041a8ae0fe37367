package dev.rotakit.gate.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers for people, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Four significant digits, without an exponent; a dash for unknown. */
  public static String brief(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString()
        : "-";
  }

  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** A ratio as a signed percentage. */
  public static String change(double ratio) {
    return String.format(Locale.ROOT, "%+d%%", Math.round(100 * (ratio - 1)));
  }
}
