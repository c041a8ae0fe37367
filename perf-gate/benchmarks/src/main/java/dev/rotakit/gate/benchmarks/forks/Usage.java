package dev.rotakit.gate.benchmarks.forks;

import java.io.DataInput;
import java.io.IOException;

/**
 * What JMH's threads used in the loop that it times, added up over those threads.
 *
 * @param lostNanos the part of the time in which the system gave their processors to other work
 */
public record Usage(long nanos, long processorNanos, long lostNanos, long bytes) {

  static Usage readFrom(DataInput in) throws IOException {
    return new Usage(in.readLong(), in.readLong(), in.readLong(), in.readLong());
  }
}
