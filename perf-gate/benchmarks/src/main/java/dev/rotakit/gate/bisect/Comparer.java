package dev.rotakit.gate.bisect;

import dev.rotakit.gate.checkout.Commit;
import dev.rotakit.gate.command.Effort;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.results.Results;
import java.util.Collection;

/** Gates one commit against an earlier one. */
public interface Comparer {
  /** All that a gate has found. */
  record JudgedRun(Results results, Judgement judgement) {}

  /**
   * Throws {@link BadInput} if a commit does not build, or lacks the benchmarks.
   *
   * @param names of the figures to judge, or none for all
   */
  JudgedRun compare(Commit before, Commit after, Collection<String> names, Effort effort);

  /**
   * Whether the figure would be timed between these two. It times nothing, and throws as {@link
   * #compare} does.
   */
  boolean mayDiffer(Commit before, Commit after, String name);
}
