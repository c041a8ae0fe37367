package dev.rotakit.gate.report;

import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.ChangedMethod;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Judgement;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What a verdict says of the methods that changed: which are to blame, and which nothing ran. */
record ChangedCode(Judgement judgement) {
  /** How many a terminal and a job summary name. */
  static final int FEW = 10;

  private static final int MOST_BLAMED = 3;

  /** Of its benchmark's whole rise. Less may be the error of a profile. */
  private static final double NOTABLE_SHARE = 0.2;

  /** A sentence for the top of a failure. Empty if no changed method is under suspicion. */
  String blame() {
    List<String> rose =
        judgement.explanations().stream().flatMap(ChangedCode::rose).distinct().toList();
    List<String> ran = names(ChangedMethod.RunBy.REGRESSED);
    return !rose.isEmpty()
        ? "The rise is in changed code: " + String.join(", ", first(MOST_BLAMED, rose))
        : !ran.isEmpty()
            ? "What regressed runs changed code: " + String.join(", ", first(MOST_BLAMED, ran))
            : "";
  }

  /** The changed method that rose most by itself, or else the innermost whose calls did. */
  private static Stream<String> rose(Explanation explanation) {
    double least =
        NOTABLE_SHARE
            * explanation.calls().stream()
                .findFirst()
                .map(whole -> whole.share().rise())
                .orElse(0.0);
    return Stream.concat(
            explanation.rises().stream(),
            explanation.calls().stream()
                .sorted(Comparator.comparing(Explanation.Call::depth).reversed())
                .map(Explanation.Call::share))
        .filter(share -> share.rise() > Math.max(0, least))
        .map(Explanation::methodOf)
        .filter(explanation.changed()::containsKey)
        .limit(1)
        .map(method -> named(method, explanation.changed().getOrDefault(method, "")));
  }

  /** Empty if no method changed, or if that is not known. */
  String coverage() {
    int all = judgement.changedMethods().size();
    int run = all - names(ChangedMethod.RunBy.NONE).size();
    return all == 0
        ? ""
        : "Timed benchmarks ran %s of %s changed method%s%s"
            .formatted(run, all, all == 1 ? "" : "s", run == all ? "." : ". None was seen to run:");
  }

  List<String> notRun(int most) {
    return first(most, names(ChangedMethod.RunBy.NONE));
  }

  private List<String> names(ChangedMethod.RunBy runBy) {
    return judgement.changedMethods().stream()
        .filter(method -> method.runBy() == runBy)
        .map(method -> named(method.name(), method.place()))
        .toList();
  }

  private static String named(String method, String place) {
    return Text.oneLine(Text.withoutPackages(method) + FlameGraph.inBrackets(place));
  }

  private static List<String> first(int most, List<String> names) {
    return names.size() <= most
        ? names
        : Stream.concat(
                names.stream().limit(most), Stream.of("and " + (names.size() - most) + " more"))
            .toList();
  }
}
