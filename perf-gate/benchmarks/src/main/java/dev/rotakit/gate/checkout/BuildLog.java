package dev.rotakit.gate.checkout;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Picks from the log of a build that failed what its user should read first. */
final class BuildLog {
  private static final int LINES = 4;

  private BuildLog() {}

  /** Its first errors, or else its end. */
  static String causeIn(Path log) throws IOException {
    List<String> lines =
        new String(Files.readAllBytes(log), UTF_8)
            .replaceAll("\\e\\[[\\d;]*m", "")
            .lines()
            .map(String::strip)
            .filter(line -> line.length() > 10)
            .toList();
    List<String> errors =
        lines.stream()
            .dropWhile(
                line ->
                    !line.matches("\\[(ERROR|FATAL|error)].*|.*: error: .*|\\* What went wrong.*"))
            .filter(line -> !line.startsWith("[INFO]"))
            .takeWhile(line -> !line.matches("\\[ERROR] To see the full stack.*|> Run with --.*"))
            .toList();
    return (errors.isEmpty()
            ? lines.stream().skip(Math.max(0, lines.size() - LINES))
            : errors.stream().limit(LINES))
        .map(line -> Ascii.truncate(line, 400, "..."))
        .reduce((first, next) -> first + " | " + next)
        .orElse("its command failed, and printed nothing");
  }
}
