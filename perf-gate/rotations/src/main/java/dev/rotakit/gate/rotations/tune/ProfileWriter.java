package dev.rotakit.gate.rotations.tune;

import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Sizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the profile format, version 1, which {@code api} reads. */
public final class ProfileWriter {
  private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\\\\\\p{Cc}]");

  private record Line(ElementType type, long from, long to, String algorithm) {}

  private ProfileWriter() {}

  /** The choices of each type must be together, smallest first. */
  public static String format(Map<String, String> headers, List<Winner> choices) {
    StringBuilder text =
        new StringBuilder(
            """
            # Written by rotakit tune. Rotator.preferred() follows it, given -Drotakit.profile=FILE
            # or the resource META-INF/rotakit/profile.properties.
            version = 1
            """);
    headers.forEach((key, value) -> text.append(setting(key, value)));
    text.append("\n# TYPE.FROM-TO: ranges of at least FROM bytes, and less than TO\n");
    for (Line line : lines(choices)) {
      String to = line.to == SizeClass.NO_END ? "max" : Sizes.format(line.to);
      text.append(setting(line.type + "." + Sizes.format(line.from) + "-" + to, line.algorithm));
    }
    return text.toString();
  }

  /** What a winner gave up names the default, or a plugin of higher priority would get it. */
  private static List<Line> lines(List<Winner> choices) {
    List<Line> lines = new ArrayList<>();
    for (Winner choice : choices) {
      ElementType type = choice.sizes().input().type();
      Winner whole = Winner.ofDefault(choice.sizes());
      add(lines, new Line(type, whole.from(), choice.from(), whole.algorithm()));
      add(lines, new Line(type, choice.from(), choice.to(), choice.algorithm()));
      add(lines, new Line(type, choice.to(), whole.to(), whole.algorithm()));
    }
    return lines;
  }

  private static void add(List<Line> lines, Line next) {
    if (next.from >= next.to) {
      return;
    }
    Line last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
    if (last != null && last.type == next.type && last.algorithm.equals(next.algorithm)) {
      lines.set(lines.size() - 1, new Line(last.type, last.from, next.to, last.algorithm));
    } else {
      lines.add(next);
    }
  }

  private static String setting(String key, String value) {
    return key
        + " = "
        + NEEDS_ESCAPE
            .matcher(value)
            .replaceAll(found -> Matcher.quoteReplacement(escaped(found.group().charAt(0))))
        + "\n";
  }

  private static String escaped(char c) {
    return c == '\\' ? "\\\\" : "\\u%04x".formatted((int) c);
  }
}
