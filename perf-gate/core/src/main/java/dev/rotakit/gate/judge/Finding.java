package dev.rotakit.gate.judge;

import dev.rotakit.gate.io.JvmOption;
import dev.rotakit.gate.io.Secrets;
import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.statistics.Estimate;
import java.util.List;

/**
 * One judged figure of one benchmark.
 *
 * @param limit NaN where there is none
 * @param isBeyondNoise whether it is inconclusive, yet too slow for any option to pass it
 * @param reproduce commands that measure it again by other means
 */
public record Finding(
    Subject subject,
    Measure measure,
    Verdict verdict,
    Estimate estimate,
    double limit,
    String note,
    Scores scores,
    boolean isBeyondNoise,
    List<String> reproduce) {
  public Finding(
      Subject subject,
      Measure measure,
      Verdict verdict,
      Estimate estimate,
      double limit,
      String note) {
    this(subject, measure, verdict, estimate, limit, note, Scores.NONE, false, List.of());
  }

  public String name() {
    return subject.name();
  }

  /** The candidate's own figure, in the unit of its scores. */
  public double measured() {
    return measure.isRatio() ? scores.after() : estimate.value();
  }

  public Finding with(Scores both) {
    return new Finding(
        subject, measure, verdict, estimate, limit, note, both, isBeyondNoise, reproduce);
  }

  /** As the user's word that the rise is intended leaves it. */
  public Finding accepted() {
    return isInDoubtOrRegressed() ? as(Verdict.ACCEPTED) : this;
  }

  Finding as(Verdict other) {
    return new Finding(subject, measure, other, estimate, limit, note, scores, false, reproduce);
  }

  /** With one more clause in its note, unless that is empty. */
  public Finding adding(String clause) {
    String longer = note.isEmpty() || clause.isEmpty() ? note + clause : note + "; " + clause;
    return new Finding(
        subject, measure, verdict, estimate, limit, longer, scores, isBeyondNoise, reproduce);
  }

  /** Whether its reader will want to measure it again. */
  public boolean isInDoubtOrRegressed() {
    return verdict == Verdict.REGRESSED
        || verdict == Verdict.NOT_FASTER
        || verdict == Verdict.INCONCLUSIVE;
  }

  public boolean hasFigure() {
    return !Double.isNaN(estimate.value());
  }

  /** Whether it passed because its code is the same, with no figure. */
  public boolean isUntimed() {
    return verdict == Verdict.UNCHANGED && !hasFigure();
  }

  public Finding reproducedBy(List<String> commands) {
    return new Finding(
        subject, measure, verdict, estimate, limit, note, scores, isBeyondNoise, commands);
  }

  /** The note of one whose commands lack a value says so. */
  Finding without(Secrets secrets) {
    Finding hidden =
        new Finding(
            subject.without(secrets),
            measure,
            verdict,
            estimate,
            limit,
            secrets.hiddenIn(note),
            scores,
            isBeyondNoise,
            reproduce.stream().map(secrets::hiddenIn).toList());
    String advice =
        "in the commands, replace each " + JvmOption.FILL_IN + "... by the value that you passed";
    return hidden.reproduce.stream().anyMatch(command -> command.contains(JvmOption.FILL_IN))
            && !note.contains(advice)
        ? hidden.adding(advice)
        : hidden;
  }

  public boolean isTimeAgainstBaseline() {
    return measure.equals(Measure.TIME_OVER_BASELINE);
  }

  public static Finding note(Subject subject, Measure measure, Verdict verdict, String note) {
    return new Finding(subject, measure, verdict, Estimate.UNKNOWN, Double.NaN, note);
  }

  public static Finding ofOtherBatchSizes(Subject subject, long before, long after) {
    return note(
        subject,
        Measure.TIME_OVER_BASELINE,
        Verdict.UNMEASURED,
        "the scores mean different things: the batch size was " + before + " and is " + after);
  }

  /** For a run in which no benchmark has two sides, and which therefore must not pass. */
  public static Finding nothingCompared(String why) {
    return note(
        new Subject.Other("all benchmarks"), Measure.TIME_OVER_BASELINE, Verdict.MISSING, why);
  }

  public static Finding failed(Subject subject, Failure failure) {
    return note(
        subject,
        Measure.TIME,
        failure.wrongResult() ? Verdict.WRONG : Verdict.UNMEASURED,
        failure.reason());
  }
}
