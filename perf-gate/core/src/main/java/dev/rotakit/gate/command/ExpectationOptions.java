package dev.rotakit.gate.command;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Expectations;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** What a change is meant to do to the speed. */
public final class ExpectationOptions {
  private static final String FASTER = "--expect-faster";

  @Option(
      names = "--accept",
      paramLabel = "REGEX",
      description =
          "A slowdown of these is intended: it is measured, shown as accepted, and passes. May be repeated.")
  private List<Pattern> accepted = new ArrayList<>();

  @Option(
      names = FASTER,
      paramLabel = "REGEX=PERCENT",
      description =
          "Fail unless these take at least so much less time, as in 'parse=10%%'. May be repeated.")
  private List<String> gains = new ArrayList<>();

  public Expectations parsed() {
    return new Expectations(accepted, gains.stream().map(ExpectationOptions::gain).toList());
  }

  private static CompareRules.Tolerance gain(String text) {
    CompareRules.Tolerance gain = JudgingOptions.forAPattern(FASTER, text);
    if (gain.tolerance() <= 0 || gain.tolerance() >= 1) {
      throw new BadInput(
          FASTER
              + " takes a gain between 0% and 100% of the time, not '"
              + text
              + "'; twice as fast is 50%");
    }
    return gain;
  }
}
