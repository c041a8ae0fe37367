package dev.rotakit.gate.bisect;

import dev.rotakit.gate.checkout.Commit;
import dev.rotakit.gate.command.Effort;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.report.Summary;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Halves a range of commits by rough comparisons, and trusts only a whole gate between neighbours.
 * If that finds nothing, noise has misled it, and it searches again with whole gates. What a step
 * leaves unexplained, it looks for on both sides of that step.
 */
public final class Bisection {
  /** A ratio is over the first of a range of commits, by their indices. */
  private record Range(int low, int high, double ratio) {}

  /** The two ends are the first and the last. */
  private final List<Commit> commits;

  private final Comparer comparer;
  private final Consumer<String> tell;
  private final Set<Integer> unmeasurable = new TreeSet<>();
  private final Map<Integer, Step> steps = new TreeMap<>();
  private final Map<String, String> unexplained = new LinkedHashMap<>();
  private List<String> failed = List.of();

  public Bisection(List<Commit> commits, Comparer comparer, Consumer<String> tell) {
    this.commits = commits;
    this.comparer = comparer;
    this.tell = tell;
  }

  public Answer run() {
    int last = commits.size() - 1;
    Comparer.JudgedRun ends =
        comparer.compare(
            commits.get(0),
            commits.get(last),
            List.of(),
            last == 1 ? Effort.EXPLAINED : Effort.SCREENING);
    List<Finding> regressions = regressionsOf(ends);
    failed = regressions.stream().map(Finding::name).distinct().toList();
    if (last == 1 && !failed.isEmpty()) {
      steps.put(last, new Step(commits.get(0), commits.subList(1, 2), ends));
    } else {
      regressions.forEach(whole -> explain(whole, new Range(0, last, ratioOf(whole))));
      if (steps.isEmpty() && !failed.isEmpty()) {
        ends = confirmed(regressions);
      }
    }
    return new Answer(
        commits.get(0),
        commits.get(last),
        ends,
        List.copyOf(steps.values()),
        List.copyOf(unexplained.values()));
  }

  /** The gate of the two ends will be shown, so it must rest on more than a screening. */
  private Comparer.JudgedRun confirmed(List<Finding> screened) {
    tell.accept("No step is clear, so the two ends get a whole gate");
    Comparer.JudgedRun whole =
        comparer.compare(
            commits.get(0), commits.get(commits.size() - 1), List.of(), Effort.EXPLAINED);
    screened.stream()
        .filter(finding -> !hasRegressed(finding, whole))
        .forEach(finding -> unexplained.remove(keyOf(finding, 0)));
    return whole;
  }

  private static String keyOf(Finding whole, int firstCommit) {
    return whole.name() + whole.measure() + firstCommit;
  }

  static List<Finding> regressionsOf(Comparer.JudgedRun outcome) {
    return outcome.judgement().findings().stream()
        .filter(finding -> finding.verdict() == Verdict.REGRESSED)
        .sorted(Summary.WORST_FIRST)
        .toList();
  }

  /**
   * A rise from no allocation at all has no finite ratio, and one is added to both sides for that.
   */
  static double ratioOf(Finding finding) {
    double value = finding.estimate().value();
    Scores scores = finding.scores();
    if (finding.isUntimed()) {
      return 1;
    }
    return finding.measure().isRatio()
        ? scores.unit() == Unit.BYTES ? (scores.after() + 1) / (scores.before() + 1) : value
        : (value + 1) / (scores.before() + 1);
  }

  private static double limitOf(Finding whole) {
    return whole.measure().isRatio() ? whole.limit() : 1;
  }

  /** Looks for steps until those in the range account for its ratio. */
  private void explain(Finding whole, Range range) {
    Optional<Step> step = knownIn(whole, range).or(() -> search(whole, range));
    if (step.isEmpty()) {
      return;
    }
    int low = commits.indexOf(step.get().before());
    int high = commits.indexOf(step.get().after());
    double rest = range.ratio / ratio(whole, step.get().outcome()).orElseThrow();
    if (rest > limitOf(whole)) {
      explainIfSlower(whole, range.low, low);
      explainIfSlower(whole, high, range.high);
    }
  }

  private void explainIfSlower(Finding whole, int low, int high) {
    if (low < high) {
      outcome(low, high, List.of(whole.name()), Effort.FULL)
          .flatMap(outcome -> find(whole, outcome))
          .filter(finding -> finding.verdict() == Verdict.REGRESSED)
          .ifPresent(finding -> explain(whole, new Range(low, high, ratioOf(finding))));
    }
  }

  /** One that was found for another figure may have slowed this one too. */
  private Optional<Step> knownIn(Finding whole, Range range) {
    return steps.entrySet().stream()
        .filter(step -> step.getKey() > range.low && step.getKey() <= range.high)
        .map(Map.Entry::getValue)
        .filter(step -> hasRegressed(whole, step.outcome()))
        .findFirst();
  }

  private Optional<Step> search(Finding whole, Range range) {
    Set<Integer> refuted = new HashSet<>();
    String largest = "";
    for (Effort effort : List.of(Effort.ROUGH, Effort.FULL)) {
      Range found = narrowed(whole, range, effort);
      if (!refuted.add(found.high)) {
        continue;
      }
      Optional<Comparer.JudgedRun> outcome =
          Optional.ofNullable(steps.get(found.high))
              .map(Step::outcome)
              .or(() -> outcome(found.low, found.high, failed, Effort.EXPLAINED));
      if (outcome.filter(its -> hasRegressed(whole, its)).isPresent()) {
        Step step =
            new Step(
                commits.get(found.low),
                commits.subList(found.low + 1, found.high + 1),
                outcome.get());
        steps.put(found.high, step);
        return Optional.of(step);
      }
      largest =
          outcome
              .flatMap(its -> ratio(whole, its))
              .map(
                  ratio ->
                      "; the search ended at %s, with %s"
                          .formatted(commits.get(found.high), Numbers.change(ratio)))
              .orElse("");
    }
    unexplained.put(
        keyOf(whole, range.low),
        "%s is %s from %s to %s, but no one commit there is clearly past the limit%s"
            .formatted(
                whole.name(),
                Numbers.change(range.ratio),
                commits.get(range.low).shortId(),
                commits.get(range.high).shortId(),
                largest));
    return Optional.empty();
  }

  /** Keeps the half with the larger ratio, until nothing between the two ends can be measured. */
  private Range narrowed(Finding whole, Range start, Effort effort) {
    Range range = start;
    for (Optional<Integer> next = middleOf(range); next.isPresent(); next = middleOf(range)) {
      int middle = next.get();
      Optional<Double> first = ratioUpTo(middle, whole, range, effort);
      if (first.isEmpty()) {
        unmeasurable.add(middle);
      } else {
        double second = range.ratio / first.get();
        range =
            first.get() >= second
                ? new Range(range.low, middle, first.get())
                : new Range(middle, range.high, second);
      }
    }
    return range;
  }

  private Optional<Integer> middleOf(Range range) {
    return IntStream.range(range.low + 1, range.high)
        .boxed()
        .filter(index -> !unmeasurable.contains(index))
        .min(Comparator.comparingInt(index -> Math.abs(2 * index - range.low - range.high)));
  }

  /** It takes no pair if either half is untouched. */
  private Optional<Double> ratioUpTo(int middle, Finding whole, Range range, Effort effort) {
    Commit commit = commits.get(middle);
    try {
      if (!comparer.mayDiffer(commits.get(range.low), commit, whole.name())) {
        tell.accept("Up to %s, nothing that it reaches differs".formatted(commit));
        return Optional.of(1.0);
      }
      if (!comparer.mayDiffer(commit, commits.get(range.high), whole.name())) {
        tell.accept("After %s, nothing that it reaches differs".formatted(commit));
        return Optional.of(range.ratio);
      }
    } catch (BadInput e) {
      tell.accept("Stepping round %s: %s".formatted(commit.shortId(), e.getMessage()));
      return Optional.empty();
    }
    Supplier<Optional<Double>> measured =
        () ->
            outcome(range.low, middle, List.of(whole.name()), effort)
                .flatMap(outcome -> ratio(whole, outcome));
    Optional<Double> ratio =
        measured
            .get()
            .map(
                first ->
                    effort == Effort.ROUGH && isNearHalf(first, range)
                        ? Math.sqrt(first * measured.get().orElse(first))
                        : first);
    tell.accept(
        ratio
            .map(
                known ->
                    "%s: %s %s since %s"
                        .formatted(
                            commit,
                            whole.measure().quantity(),
                            Numbers.change(known),
                            commits.get(range.low).shortId()))
            .orElse("Stepping round %s, where the benchmark does not run".formatted(commit)));
    return ratio;
  }

  /** Then noise could choose the wrong half, and a second measurement costs far less than that. */
  private static boolean isNearHalf(double ratio, Range range) {
    return Math.abs(Math.log(ratio) / Math.log(range.ratio) - 0.5) < 0.25;
  }

  private Optional<Comparer.JudgedRun> outcome(
      int low, int high, List<String> names, Effort effort) {
    try {
      return Optional.of(comparer.compare(commits.get(low), commits.get(high), names, effort));
    } catch (BadInput e) {
      tell.accept(
          "Cannot compare %s with %s: %s"
              .formatted(commits.get(high).shortId(), commits.get(low).shortId(), e.getMessage()));
      return Optional.empty();
    }
  }

  private static Optional<Finding> find(Finding whole, Comparer.JudgedRun outcome) {
    return outcome.judgement().findings().stream()
        .filter(
            finding ->
                topicOf(finding).equals(topicOf(whole))
                    && finding.measure().equals(whole.measure()))
        .findFirst();
  }

  /**
   * An algorithm's moves and scratch are named after its worst input, which each gate finds anew.
   */
  private static String topicOf(Finding finding) {
    return finding.subject() instanceof Subject.Other other && !finding.measure().isRatio()
        ? other.title().replaceFirst(" .*", "")
        : finding.name();
  }

  private static boolean hasRegressed(Finding whole, Comparer.JudgedRun outcome) {
    return find(whole, outcome)
        .filter(finding -> finding.verdict() == Verdict.REGRESSED)
        .isPresent();
  }

  private static Optional<Double> ratio(Finding whole, Comparer.JudgedRun outcome) {
    return find(whole, outcome).map(Bisection::ratioOf).filter(Double::isFinite);
  }
}
