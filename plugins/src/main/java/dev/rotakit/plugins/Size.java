package dev.rotakit.plugins;

import dev.rotakit.Sequence;
import dev.rotakit.internal.ByteSize;
import java.util.Map;

/** The value of a size option: a number of elements, or of bytes if it has a unit. */
record Size(int amount, boolean inBytes) {

  private static final int MAX = 1 << 29;

  static Size elements(int count) {
    return new Size(count, false);
  }

  static Size kibibytes(int count) {
    return new Size(count * 1024, true);
  }

  /** The size that the options give under this key, or this one. */
  Size unless(Map<String, String> options, String key) {
    String text = options.get(key);
    if (text == null) {
      return this;
    }
    ByteSize size = ByteSize.parse(text).orElse(null);
    if (size == null || size.amount() < 1 || size.amount() > MAX) {
      throw new IllegalArgumentException(
          "Option "
              + key
              + " must be from 1 to "
              + MAX
              + " elements, or bytes as in 32B or 8KiB, not '"
              + text
              + "'");
    }
    return new Size((int) size.amount(), size.hasUnit());
  }

  /** In elements of the given width; never less than one. */
  int of(int elementBytes) {
    return inBytes ? Math.max(1, amount / elementBytes) : amount;
  }

  /** In elements of the sequence, as far as its scratch holds them. */
  int within(Sequence s) {
    return Math.min(of(s.elementBytes()), s.scratchSize());
  }

  @Override
  public String toString() {
    return !inBytes
        ? amount + " elements"
        : amount % 1024 == 0 ? amount / 1024 + "KiB" : amount + "B";
  }
}
