package dev.rotakit.gate.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A system property or an agent, with a value that may be a password.
 *
 * @param name all up to the equals sign
 */
public record JvmOption(String name, String value) {
  /** What stands for a value starts with this. */
  public static final String FILL_IN = "FILL-IN-";

  /** Enough to tell two values apart, and too few to single out a guess at a good password. */
  private static final int DIGITS = 4;

  /** It may be the value of another option, as in {@code --jvm-args=-Da=b}. */
  private static final Pattern FORM =
      Pattern.compile(
          "(?s)(?:--?[a-z][\\w-]*=)??((?:-D|-javaagent:|-agentlib:|-agentpath:)[^=]+)=(.+)");

  /**
   * The start of an option's value that only says where to write, which differs from run to run.
   */
  private static final Pattern OUTPUT_PATH =
      Pattern.compile(
          "(^-Xloggc:|^-Xlog:[^:]*:(?!stdout|stderr|:)(?:file=)?|^-D(?:java\\.io\\.tmpdir|user\\.dir)="
              + "|^-XX:(?:HeapDumpPath|ErrorFile|LogFile|CompileCommandFile)=|[=,:](?:file|filename|destfile|repository)=)"
              + "(?:\"[^\"]*\"|(?:[A-Za-z]:(?=[\\\\/]))?[^:,]*)");

  /** What we ourselves pass to the JVMs that we start. */
  private static final Pattern OURS =
      Pattern.compile(
          "-D(sun\\.misc\\.unsafe\\.memory\\.access=(allow|warn|debug|deny)|jmh\\.shutdownTimeout(\\.step)?=1)");

  /** Empty for any other word, and for one whose value is hidden already. */
  static Optional<JvmOption> in(String word) {
    Matcher parts = FORM.matcher(word);
    return parts.matches()
            && !OURS.matcher(word).matches()
            && !parts.group(2).matches(FILL_IN + "\\p{XDigit}{" + DIGITS + "}")
        ? Optional.of(new JvmOption(parts.group(1), parts.group(2)))
        : Optional.empty();
  }

  /** The word as a report may show it. */
  public static String hidden(String word) {
    return in(word)
        .map(option -> word.substring(0, word.length() - option.value.length()) + option.standIn())
        .orElse(word);
  }

  /** The same in every run that differs only in where it writes. */
  public static String withoutOutputPaths(String word) {
    return OUTPUT_PATH.matcher(word).replaceAll("$1...");
  }

  public String standIn() {
    String digest =
        Hashing.sha256().hashString(withoutOutputPaths(name + "=" + value), UTF_8).toString();
    return FILL_IN + digest.substring(0, DIGITS);
  }
}
