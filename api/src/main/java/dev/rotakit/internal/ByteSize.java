package dev.rotakit.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The one parser of sizes: 65536, 64k, 64 KiB or 1.5MB. Every unit is a power of 1024.
 *
 * @param amount the largest long, if the size is larger
 * @param hasUnit false for a bare number, which an algorithm's option takes for elements
 */
public record ByteSize(long amount, boolean hasUnit) {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,15}(?:\\.\\d{1,2})?)[\\s\\p{Zs}]*([kmgt](?:i?b)?|b)?");

  /** Empty unless the text is a size, and a whole one. */
  public static Optional<ByteSize> parse(String text) {
    Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!form.matches()) {
      return Optional.empty();
    }
    String unit = form.group(2);
    int power = unit == null ? 0 : "bkmgt".indexOf(unit.charAt(0));
    double amount = Math.scalb(Double.parseDouble(form.group(1)), 10 * power);
    return amount == Math.rint(amount)
        ? Optional.of(new ByteSize((long) amount, unit != null))
        : Optional.empty();
  }
}
