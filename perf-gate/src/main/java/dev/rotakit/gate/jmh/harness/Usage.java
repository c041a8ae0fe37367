package dev.rotakit.gate.jmh.harness;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What JMH's threads used in the loop that it times, added up over those threads.
 *
 * @param lostNanos the part of the time in which the system gave their processors to other work
 */
public record Usage(long nanos, long processorNanos, long lostNanos, long bytes) {
  static final Usage NONE = new Usage(0, 0, 0, 0);

  Usage plus(Usage other) {
    return new Usage(
        nanos + other.nanos,
        processorNanos + other.processorNanos,
        lostNanos + other.lostNanos,
        bytes + other.bytes);
  }

  void writeTo(DataOutput out) throws IOException {
    for (long count : new long[] {nanos, processorNanos, lostNanos, bytes}) {
      out.writeLong(count);
    }
  }

  static Usage readFrom(DataInput in) throws IOException {
    return new Usage(in.readLong(), in.readLong(), in.readLong(), in.readLong());
  }
}
