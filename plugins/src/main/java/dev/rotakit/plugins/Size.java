package dev.rotakit.plugins;

import dev.rotakit.Sequence;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value of a size option: a number of elements, or of bytes if it ends in B or KiB. */
record Size(int amount, boolean inBytes) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,10})(B|KiB)?");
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
    Matcher form = FORM.matcher(text);
    long value =
        form.matches() ? Long.parseLong(form.group(1)) * (text.endsWith("KiB") ? 1024 : 1) : 0;
    if (value < 1 || value > MAX) {
      throw new IllegalArgumentException(
          "Option "
              + key
              + " must be from 1 to "
              + MAX
              + " elements, or bytes as in 32B or 8KiB, not '"
              + text
              + "'");
    }
    return new Size((int) value, form.group(2) != null);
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
