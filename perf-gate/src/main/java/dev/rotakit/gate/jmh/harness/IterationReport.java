package dev.rotakit.gate.jmh.harness;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What a fork tells the gate at the end of each turn.
 *
 * @param nanos JMH's score, as the time of an operation
 * @param operations all that ran, also those before and after the measured ones
 * @param bytes allocated by the whole JVM
 * @param elapsed the nanoseconds of the whole turn, with setup and teardown
 * @param waited the nanoseconds for which the fork waited for this turn
 * @param busy the processor time that its JVM used meanwhile
 * @param threads how many did work in the turn, or were started in it
 */
public record IterationReport(
    double nanos, long operations, long bytes, long elapsed, long waited, long busy, long threads) {
  void writeTo(DataOutput out) throws IOException {
    out.writeDouble(nanos);
    for (long count : new long[] {operations, bytes, elapsed, waited, busy, threads}) {
      out.writeLong(count);
    }
  }

  public static IterationReport readFrom(DataInput in) throws IOException {
    return new IterationReport(
        in.readDouble(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong());
  }
}
