package dev.rotakit.gate.io;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps users' text from turning into markup or commands. */
public final class Text {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");
  private static final Pattern MARKDOWN_SYNTAX =
      Pattern.compile("[\\\\`*_\\[\\]|~$#@]|:(?=//|\\w+:)|(?<=www)\\.");

  private static final int LONGEST_IN_MARKDOWN = 300;

  private static final Pattern PACKAGE =
      Pattern.compile("(?<![\\w$.=])(?:[a-z_]\\w*\\.){1,30}(?=[A-Z])");

  private Text() {}

  /** Of the classes that it names, for where there is little room. */
  public static String withoutPackages(String text) {
    return PACKAGE.matcher(text).replaceAll("");
  }

  /** Valid in XML, inert in a terminal, and never a workflow command in a CI log. */
  public static String oneLine(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(" ")
        .replaceFirst("^(\\s*)::", "$1: :")
        .replace("##[", "## [");
  }

  /** Cut short if long, since GitHub drops a summary of over 1 MiB. */
  public static String markdown(String text) {
    return MARKDOWN_SYNTAX
        .matcher(oneLine(Ascii.truncate(text, LONGEST_IN_MARKDOWN, "...")))
        .replaceAll("\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  /** As they would be typed into a POSIX shell. */
  public static String shell(List<String> words) {
    return words.stream()
        .map(
            word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
