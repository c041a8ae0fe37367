package dev.rotakit.gate.benchmarks.forks;

import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import java.util.List;

/**
 * What one fork measured.
 *
 * @param turns those of the warm-up too
 * @param results JMH's file, with one row
 */
public record ForkResult(
    List<TurnReport> turns, Results results, long mostHeap, boolean hasChildProcess) {
  public JmhRow row() {
    return results.rows().get(0);
  }
}
