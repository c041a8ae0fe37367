package dev.rotakit.gate.measure;

import dev.rotakit.gate.fork.Job;
import dev.rotakit.gate.plan.Match;
import dev.rotakit.gate.plan.Side;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What has to be counted for the matches of a gate. */
final class Questions {
  /** Primes far past the timed lengths. The second is about the longest array. */
  private static final List<Long> FAR_LENGTHS = List.of(300_000_007L, 2_000_000_011L);

  private Questions() {}

  static List<Job.Question> about(List<Match> matches) {
    Map<Side, Job.Question> questions = new LinkedHashMap<>();
    Set<Object> probed = new HashSet<>();
    for (Match match : matches) {
      // Counts depend on the width and not on the type, so each length is probed once for a width.
      List<Long> lengths =
          Stream.concat(Stream.of((long) match.cell().length()), FAR_LENGTHS.stream())
              .filter(unused -> match.isAgainstBaseline())
              .filter(n -> probed.add(List.of(match.group(), match.cell().type().bytes, n)))
              .toList();
      for (Side side : match.bout().sides()) {
        boolean counts =
            match.isAgainstBaseline()
                || (side.equals(match.candidate()) && match.limits().movesPerElement().isPresent());
        questions.merge(side, new Job.Question(side, counts, lengths), Questions::both);
      }
    }
    return List.copyOf(questions.values());
  }

  private static Job.Question both(Job.Question a, Job.Question b) {
    return new Job.Question(
        a.side(),
        a.countsMoves() || b.countsMoves(),
        Stream.concat(a.probedLengths().stream(), b.probedLengths().stream()).toList());
  }
}
