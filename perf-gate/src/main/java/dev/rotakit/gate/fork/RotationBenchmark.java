package dev.rotakit.gate.fork;

import org.openjdk.jmh.annotations.Benchmark;

/** The time of one left rotation, under the name that the results of a sweep give it. */
public class RotationBenchmark extends RotatedData {
  @Benchmark
  public void rotate() {
    rotateOnce();
  }
}
