package dev.rotakit.gate.jmh.run;

import dev.rotakit.gate.jmh.harness.IterationReport;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import java.util.List;

/**
 * What one fork measured.
 *
 * @param results JMH's file, with one row
 */
public record ForkOutcome(
    List<IterationReport> warmUp, List<IterationReport> measured, Results results, long mostHeap) {
  public JmhRow row() {
    return results.rows().get(0);
  }
}
