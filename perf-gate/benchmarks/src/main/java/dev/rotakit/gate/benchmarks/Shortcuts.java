package dev.rotakit.gate.benchmarks;

import dev.rotakit.gate.benchmarks.forks.Pilot;
import dev.rotakit.gate.results.JmhRow;
import java.util.HashMap;
import java.util.Map;

/**
 * The forks that one gate of a bisection can do without.
 *
 * @param pilots a benchmark that has a plan here gets no pilot; the others add theirs
 * @param failsEarly whether a few pairs may call a benchmark regressed
 */
public record Shortcuts(Map<JmhRow.Key, Pilot.Plan> pilots, boolean failsEarly) {
  public static Shortcuts none() {
    return new Shortcuts(new HashMap<>(), /* failsEarly= */ false);
  }
}
