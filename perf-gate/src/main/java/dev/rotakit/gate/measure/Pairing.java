package dev.rotakit.gate.measure;

import dev.rotakit.gate.fork.PairedBenchmark;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.MatchJudge;
import dev.rotakit.gate.judge.PairedFork;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Match;
import dev.rotakit.gate.results.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;

/** The forks of one match so far. */
final class Pairing {
  final Match match;
  private final List<PairedFork> samples = new ArrayList<>();
  private final List<Timing> timings = new ArrayList<>();
  private @Nullable Finding failure;

  Pairing(Match match) {
    this.match = match;
  }

  int forks() {
    return samples.size();
  }

  boolean failed() {
    return failure != null;
  }

  List<Timing> timings() {
    return timings;
  }

  List<Finding> findings(int family) {
    return failure != null ? List.of(failure) : MatchJudge.judge(match, samples, family);
  }

  void addFork(Forks forks, double handicap) {
    Cell cell = match.cell();
    // Counts are exact, so the first fork's are enough.
    int counted = forks() > 0 || !match.countsMoves() ? 0 : match.isAgainstBaseline() ? 2 : 1;
    try {
      add(
          forks.run(
              forks
                  .options(PairedBenchmark.class, cell, match.build(), forks())
                  .param("opponent", match.opponent().algorithm())
                  .param("opponentBuild", match.opponent().build().encode())
                  .param("counted", Integer.toString(counted))
                  .param("handicap", Double.toString(handicap))
                  .build(),
              cell));
    } catch (ForkFailure e) {
      failure = e.about(cell);
    }
  }

  private void add(BenchmarkResult result) {
    IterationResult first = result.getIterationResults().iterator().next();
    PairedFork fork =
        new PairedFork(
            perRotation(result, "candidateNanos"),
            perRotation(result, "opponentNanos"),
            perRotation(result, "allocatedBytes"),
            counter(first, "candidateMoves"),
            counter(first, "opponentMoves"),
            counter(first, "rawPath") > 0);
    samples.add(fork);
    timings.add(new Timing(match.cell(), result.getParams(), fork.candidateNanos()));
    timings.add(new Timing(match.opponentCell(), result.getParams(), fork.opponentNanos()));
  }

  private static List<Double> perRotation(BenchmarkResult result, String name) {
    return result.getIterationResults().stream()
        .map(i -> counter(i, name) / counter(i, "rotations"))
        .toList();
  }

  private static double counter(IterationResult iteration, String name) {
    return Objects.requireNonNull(iteration.getSecondaryResults().get(name), name).getScore();
  }
}
