package dev.rotakit.gate.judge;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.io.Secrets;
import java.util.Comparator;
import java.util.List;

/**
 * All findings of a run, gravest first, and what they add up to.
 *
 * @param leftOut what the user chose not to have judged
 * @param differences lines that say what differs between the two builds
 * @param changedMethods none where the gate cannot tell which were run
 */
public record Judgement(
    List<Finding> findings,
    List<String> warnings,
    Outcome inconclusiveMeans,
    List<Subject> leftOut,
    List<Explanation> explanations,
    List<String> differences,
    List<ChangedMethod> changedMethods) {
  /** Each has the exit code of the command. */
  public enum Outcome {
    PASSED(0),
    FAILED(1),
    INCONCLUSIVE(3);

    public final int exitCode;

    Outcome(int exitCode) {
      this.exitCode = exitCode;
    }

    @JsonValue
    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  public Judgement {
    findings = findings.stream().sorted(Comparator.comparing(Finding::verdict)).toList();
  }

  public Judgement(List<Finding> findings, List<String> warnings, Outcome inconclusiveMeans) {
    this(findings, warnings, inconclusiveMeans, List.of(), List.of(), List.of(), List.of());
  }

  public Outcome outcome() {
    List<Outcome> all = findings.stream().map(this::outcomeOf).toList();
    return all.contains(Outcome.FAILED)
        ? Outcome.FAILED
        : all.contains(Outcome.INCONCLUSIVE) ? Outcome.INCONCLUSIVE : Outcome.PASSED;
  }

  public Outcome outcomeOf(Finding finding) {
    Verdict verdict = finding.verdict();
    if ((verdict == Verdict.UNMEASURED || finding.isBeyondNoise())
        && inconclusiveMeans == Outcome.PASSED) {
      return Outcome.INCONCLUSIVE;
    }
    return verdict.fails()
        ? Outcome.FAILED
        : verdict.isUndecided() ? inconclusiveMeans : Outcome.PASSED;
  }

  /** As a report may have it. */
  public Judgement without(Secrets secrets) {
    return new Judgement(
        findings.stream().map(finding -> finding.without(secrets)).toList(),
        warnings.stream().map(secrets::hiddenIn).toList(),
        inconclusiveMeans,
        leftOut.stream().map(subject -> subject.without(secrets)).toList(),
        explanations,
        differences.stream().map(secrets::hiddenInName).toList(),
        changedMethods);
  }

  /** Joins shards. If they disagree on what inconclusive means, nobody has chosen. */
  public static Judgement merge(List<Judgement> parts) {
    List<Outcome> policies = parts.stream().map(Judgement::inconclusiveMeans).distinct().toList();
    return new Judgement(
        parts.stream().flatMap(part -> part.findings.stream()).toList(),
        parts.stream().flatMap(part -> part.warnings.stream()).distinct().toList(),
        policies.size() == 1 ? policies.get(0) : Outcome.INCONCLUSIVE,
        parts.stream().flatMap(part -> part.leftOut.stream()).toList(),
        parts.stream().flatMap(part -> part.explanations.stream()).toList(),
        parts.stream().flatMap(part -> part.differences.stream()).distinct().toList(),
        ChangedMethod.merge(parts.stream().map(Judgement::changedMethods)));
  }
}
