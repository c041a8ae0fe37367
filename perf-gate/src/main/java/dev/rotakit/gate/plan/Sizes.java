package dev.rotakit.gate.plan;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Names;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sizes in bytes, as people write them. Every unit is a power of 1024. */
public final class Sizes {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,15}(?:\\.\\d{1,2})?)[\\s\\p{Zs}]*(?:([kmgt])(?:i?b)?|b)?");
  private static final List<String> UNITS = List.of("B", "KiB", "MiB", "GiB", "TiB");

  private Sizes() {}

  public static long parse(String text) {
    Matcher form = FORM.matcher(Names.fold(text));
    if (form.matches()) {
      int power = form.group(2) == null ? 0 : 1 + "kmgt".indexOf(form.group(2));
      double bytes = Double.parseDouble(form.group(1)) * Math.pow(1024, power);
      if (bytes == Math.rint(bytes)) {
        return (long) bytes;
      }
    }
    throw new BadInput("'" + text + "' is not a size; write 65536, 64k or 64KiB");
  }

  public static String format(long bytes) {
    int power = bytes == 0 ? 0 : Math.min(Long.numberOfTrailingZeros(bytes) / 10, UNITS.size() - 1);
    return (bytes >> (10 * power)) + UNITS.get(power);
  }
}
