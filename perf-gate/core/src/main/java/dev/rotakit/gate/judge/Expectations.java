package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.BadInput;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What the user says that a change does to some benchmarks. Its methods take a test of whether a
 * pattern picks the benchmark in question.
 *
 * @param accepted those that may be slower
 * @param gains by how much each must be faster; the last that matches counts
 */
public record Expectations(List<Pattern> accepted, List<CompareRules.Tolerance> gains) {
  public static final Expectations NONE = new Expectations(List.of(), List.of());

  public boolean accepts(Predicate<Pattern> picks) {
    return accepted.stream().anyMatch(picks);
  }

  /** The highest ratio that passes, which is under 1. Empty if no gain is expected. */
  public Optional<Double> limit(Predicate<Pattern> picks) {
    return gains.stream()
        .filter(gain -> picks.test(gain.pattern()))
        .reduce((earlier, later) -> later)
        .map(gain -> 1 - gain.tolerance());
  }

  /**
   * A gain that nothing is held to would pass, and so is refused. A label that accepts may be meant
   * for another job, and so gets a warning.
   */
  public List<String> check(Predicate<Pattern> picksATime, Predicate<Pattern> picksAny) {
    for (CompareRules.Tolerance gain : gains) {
      if (!picksATime.test(gain.pattern())) {
        throw new BadInput(
            "--expect-faster '%s' matches no time that is judged on both sides"
                .formatted(gain.pattern()));
      }
    }
    return accepted.stream()
        .filter(picksAny.negate())
        .map("--accept '%s' matches nothing that is judged on both sides"::formatted)
        .toList();
  }
}
