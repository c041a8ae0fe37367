package dev.rotakit.gate.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.rotakit.gate.io.Omissible;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.statistics.Estimate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A finding as {@code verdict.json} has it. An unknown number is null, and scores may be absent.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record StoredFinding(
    String name,
    Measure metric,
    Verdict verdict,
    @JsonSetter(nulls = Nulls.AS_EMPTY) OptionalDouble value,
    @JsonSetter(nulls = Nulls.AS_EMPTY) OptionalDouble low,
    @JsonSetter(nulls = Nulls.AS_EMPTY) OptionalDouble high,
    @JsonSetter(nulls = Nulls.AS_EMPTY) OptionalDouble limit,
    String note,
    @JsonSetter(nulls = Nulls.SET) @Nullable OptionalDouble before,
    @JsonSetter(nulls = Nulls.SET) @Nullable OptionalDouble after,
    @JsonSetter(nulls = Nulls.SET) @Nullable Unit unit,
    @Omissible boolean beyondNoise,
    @Omissible List<String> reproduce) {

  static StoredFinding of(Finding finding) {
    Scores scores = finding.scores();
    boolean hasScores = !scores.equals(Scores.NONE);
    return new StoredFinding(
        finding.name(),
        finding.measure(),
        finding.verdict(),
        known(finding.estimate().value()),
        known(finding.estimate().low()),
        known(finding.estimate().high()),
        known(finding.limit()),
        finding.note(),
        hasScores ? known(scores.before()) : null,
        hasScores ? known(scores.after()) : null,
        hasScores ? scores.unit() : null,
        finding.isBeyondNoise(),
        finding.reproduce());
  }

  Finding about(Function<String, Subject> subjects) {
    return new Finding(
        subjects.apply(name),
        metric,
        verdict,
        new Estimate(number(value), number(low), number(high)),
        number(limit),
        note,
        new Scores(number(before), number(after), unit == null ? Unit.COUNT : unit),
        beyondNoise,
        reproduce);
  }

  private static OptionalDouble known(double number) {
    return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  private static double number(@Nullable OptionalDouble stored) {
    return stored == null
        ? Double.NaN
        : stored.stream().filter(Double::isFinite).findAny().orElse(Double.NaN);
  }
}
