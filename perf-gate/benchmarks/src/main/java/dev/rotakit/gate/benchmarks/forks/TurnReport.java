package dev.rotakit.gate.benchmarks.forks;

import java.io.DataInput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * What a fork tells the gate at the end of each turn.
 *
 * @param iteration which of the author's iterations it belongs to
 * @param scores JMH's, as the nanoseconds of an operation or as a count of events. The benchmark's
 *     own has the empty name.
 * @param operations those that JMH measured
 * @param loop its bytes include those of the benchmark's other threads
 * @param fixtureBytes allocated by an iteration's setup or teardown
 * @param elapsed the nanoseconds of the whole turn, with any fixtures
 * @param threads how many did work in the turn, or were started in it
 */
public record TurnReport(
    int iteration,
    Map<String, Double> scores,
    long operations,
    Usage loop,
    long fixtureBytes,
    long elapsed,
    Wait before,
    long threads) {

  /** The time of an operation; NaN if the benchmark threw. */
  public double nanos() {
    return score("");
  }

  public double score(String name) {
    return scores.getOrDefault(name, Double.NaN);
  }

  /** As {@code TurnProfiler} writes it. */
  static TurnReport readFrom(DataInput in) throws IOException {
    Map<String, Double> scores = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      scores.put(in.readUTF(), in.readDouble());
    }
    return new TurnReport(
        in.readInt(),
        scores,
        in.readLong(),
        Usage.readFrom(in),
        in.readLong(),
        in.readLong(),
        Wait.readFrom(in),
        in.readLong());
  }
}
