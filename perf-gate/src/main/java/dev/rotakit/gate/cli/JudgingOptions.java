package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.judge.Judgement;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** What {@code gate} and {@code compare} hold a change to. */
final class JudgingOptions {
  private static final Pattern PERCENTAGE = Pattern.compile("(\\d{1,4}(?:\\.\\d+)?) ?%");

  @Option(
      names = "--tolerance",
      paramLabel = "PERCENT",
      description = "The slowdown against the baseline that still passes (default: 10%%).")
  private String tolerance = "10%";

  @Option(
      names = "--inconclusive",
      paramLabel = "pass|fail",
      description = "Count an inconclusive result as this, instead of exiting 3.")
  Judgement.Outcome inconclusiveMeans = Judgement.Outcome.INCONCLUSIVE;

  /** The sign is required, since 0.1 could mean 10% or 0.1%. */
  double tolerance() {
    Matcher form = PERCENTAGE.matcher(tolerance.strip());
    if (!form.matches()) {
      throw new BadInput(
          "--tolerance takes a percentage such as 10% or 2.5%, not '" + tolerance + "'");
    }
    return Double.parseDouble(form.group(1)) / 100;
  }

  static Judgement.Outcome inconclusivePolicy(String text) {
    return switch (Names.fold(text)) {
      case "pass" -> Judgement.Outcome.PASSED;
      case "fail" -> Judgement.Outcome.FAILED;
      default -> throw new BadInput("write pass or fail, not '" + text + "'");
    };
  }
}
