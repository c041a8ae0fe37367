package dev.rotakit.gate.run;

import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps the end of what a child JVM prints, which is where it says why it died. */
public final class OutputTail extends Writer {
  private static final int MOST_CHARS = 1200;
  private static final int MOST_LINES = 12;

  /** From JDK 24 on, every fork warns of JMH's own use of {@code Unsafe}. */
  private static final Pattern OF_ANY_JVM =
      Pattern.compile(
          "#?|Picked up \\w+: .*|WARNING: .*(sun\\.misc\\.Unsafe|org\\.openjdk\\.jmh\\.util).*");

  private final StringBuilder text = new StringBuilder();

  @Override
  public synchronized void write(char[] chars, int offset, int length) {
    text.append(chars, offset, length).delete(0, Math.max(0, text.length() - MOST_CHARS));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  public synchronized void clear() {
    text.setLength(0);
  }

  /** A clause to end a reason with, or nothing if nothing was printed. */
  public synchronized String clause() {
    List<String> lines =
        text.toString()
            .lines()
            .map(String::strip)
            .filter(OF_ANY_JVM.asMatchPredicate().negate())
            .toList();
    return lines.isEmpty()
        ? ""
        : "; its output ends: "
            + String.join(
                " | ", lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size()));
  }
}
