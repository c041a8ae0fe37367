package dev.rotakit.gate.fork;

import org.openjdk.jmh.annotations.Benchmark;

/** The time of one left rotation, under the name that the results of a gate give it. */
public class PairedBenchmark extends RotatedData {
  @Benchmark
  public void pair() {
    rotateOnce();
  }
}
