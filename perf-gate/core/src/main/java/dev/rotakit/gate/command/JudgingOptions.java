package dev.rotakit.gate.command;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Judgement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import picocli.CommandLine.Option;

/** What {@code gate} and {@code compare} hold a change to. */
public final class JudgingOptions {
  private static final double USUAL_TOLERANCE = 0.1;
  private static final Pattern PERCENTAGE = Pattern.compile("(\\d{1,4}(?:\\.\\d+)?) ?%");

  @Option(
      names = "--tolerance",
      paramLabel = "PERCENT",
      description =
          "The slowdown against the baseline that still passes (default: 10%%). JMH benchmarks also take REGEX=PERCENT, repeated.")
  private List<String> tolerances = new ArrayList<>();

  @Option(
      names = "--inconclusive",
      paramLabel = "pass|fail",
      description = "Count an inconclusive result as this, instead of exiting 3.")
  public Judgement.Outcome inconclusiveMeans = Judgement.Outcome.INCONCLUSIVE;

  @Option(
      names = "--allow-missing",
      description = "Pass a JMH benchmark, or an algorithm, that only the baseline has.")
  public boolean allowsMissing;

  /** For a command that takes no patterns. */
  public double tolerance() {
    if (!tolerancesByPattern().isEmpty()) {
      throw new BadInput(
          "only compare and gate --benchmarks take a --tolerance for a pattern; write a percentage alone");
    }
    return generalTolerance();
  }

  public double generalTolerance() {
    List<String> general = tolerances.stream().filter(text -> !text.contains("=")).toList();
    if (general.size() > 1) {
      throw new BadInput("--tolerance is given without a pattern more than once: " + general);
    }
    return general.isEmpty() ? USUAL_TOLERANCE : fraction("--tolerance", general.get(0));
  }

  public List<CompareRules.Tolerance> tolerancesByPattern() {
    return tolerances.stream()
        .filter(text -> text.contains("="))
        .map(text -> forAPattern("--tolerance", text))
        .toList();
  }

  /**
   * The pattern may hold a parameter, and so an equals sign of its own. Without one, it is for all.
   */
  static CompareRules.Tolerance forAPattern(String option, String text) {
    int sign = text.lastIndexOf('=');
    return new CompareRules.Tolerance(
        regex(text.substring(0, Math.max(0, sign))), fraction(option, text.substring(sign + 1)));
  }

  static Pattern regex(String text) {
    try {
      return Pattern.compile(text);
    } catch (PatternSyntaxException e) {
      throw new BadInput("'" + text + "' is not a regular expression: " + e.getDescription(), e);
    }
  }

  /** The sign is required, since 0.1 could mean 10% or 0.1%. */
  private static double fraction(String option, String tolerance) {
    Matcher form = PERCENTAGE.matcher(tolerance.strip());
    if (!form.matches()) {
      throw new BadInput(
          option + " takes a percentage such as 10% or 2.5%, not '" + tolerance + "'");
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
