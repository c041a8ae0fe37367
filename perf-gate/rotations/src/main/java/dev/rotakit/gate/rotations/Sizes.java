package dev.rotakit.gate.rotations;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.internal.ByteSize;
import java.util.List;

/** Sizes in bytes, as people write them. */
public final class Sizes {

  private static final List<String> UNITS = List.of("B", "KiB", "MiB", "GiB", "TiB");

  private Sizes() {}

  public static long parse(String text) {
    return ByteSize.parse(text)
        .orElseThrow(() -> new BadInput("'" + text + "' is not a size; write 65536, 64k or 64KiB"))
        .amount();
  }

  public static String format(long bytes) {
    int power = bytes == 0 ? 0 : Math.min(Long.numberOfTrailingZeros(bytes) / 10, UNITS.size() - 1);
    return (bytes >> (10 * power)) + UNITS.get(power);
  }
}
