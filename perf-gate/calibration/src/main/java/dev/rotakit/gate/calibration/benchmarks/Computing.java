package dev.rotakit.gate.calibration.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Six stages of equal cost, so that a profile has to find the one that was slowed. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class Computing {
  static final List<String> STAGES = List.of("scan", "parse", "check", "plan", "apply", "emit");

  private static final Edit EDIT = Edit.ofThisBuild();
  private static final long FACTOR = EDIT.isReworked() ? 0xbf58476d1ce4e5b9L : 0x9e3779b97f4a7c15L;
  private static final int SCAN = steps(0);
  private static final int PARSE = steps(1);
  private static final int CHECK = steps(2);
  private static final int PLAN = steps(3);
  private static final int APPLY = steps(4);
  private static final int EMIT = steps(5);

  private long seed = 1;

  private static int steps(int stage) {
    return EDIT.steps(STAGES.get(stage), 400, STAGES.size());
  }

  @Benchmark
  public long computing() {
    return emit(apply(plan(check(parse(scan(seed++))))));
  }

  // Each stage has a loop of its own, since a profile would name a shared one.
  private static long scan(long x) {
    for (int i = 0; i < SCAN; i++) {
      x = (x ^ (x >>> 27)) * FACTOR;
    }
    return x;
  }

  private static long parse(long x) {
    for (int i = 0; i < PARSE; i++) {
      x = (x ^ (x >>> 28)) * FACTOR;
    }
    return x;
  }

  private static long check(long x) {
    for (int i = 0; i < CHECK; i++) {
      x = (x ^ (x >>> 29)) * FACTOR;
    }
    return x;
  }

  private static long plan(long x) {
    for (int i = 0; i < PLAN; i++) {
      x = (x ^ (x >>> 30)) * FACTOR;
    }
    return x;
  }

  private static long apply(long x) {
    for (int i = 0; i < APPLY; i++) {
      x = (x ^ (x >>> 31)) * FACTOR;
    }
    return x;
  }

  private static long emit(long x) {
    for (int i = 0; i < EMIT; i++) {
      x = (x ^ (x >>> 33)) * FACTOR;
    }
    return x;
  }
}
