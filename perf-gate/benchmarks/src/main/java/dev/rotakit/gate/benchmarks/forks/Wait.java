package dev.rotakit.gate.benchmarks.forks;

import java.io.DataInput;
import java.io.IOException;

/**
 * A fork's wait for its turn.
 *
 * @param processorNanos what its whole JVM used meanwhile
 * @param otherThreadsRan whether a thread that the benchmark started did any of that
 */
public record Wait(long nanos, long processorNanos, boolean otherThreadsRan) {

  static Wait readFrom(DataInput in) throws IOException {
    return new Wait(in.readLong(), in.readLong(), in.readBoolean());
  }
}
