package dev.rotakit.gate.calibration.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Group;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Benchmarks that are each hard to gate in their own way. An edit changes how many steps they take.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class Varied {
  private static final Edit EDIT = Edit.ofThisBuild();
  private static final int SEED = EDIT.isReworked() ? 2 : 1;
  private static final int ALLOCATING = EDIT.steps("allocating", 200, 1);
  private static final int MEMORY_BOUND = EDIT.steps("memoryBound", 100, 1);
  private static final int THREADED = EDIT.steps("threaded", 400, 1);
  private static final int GROUPED = EDIT.steps("grouped", 400, 1);
  private static final int SLOW_TO_WARM_UP = EDIT.steps("slowToWarmUp", 2000, 1);
  private static final int SAMPLED = EDIT.steps("sampled", 100, 1);
  private static final int SINGLE_SHOT = EDIT.steps("singleShot", 100, 1);

  /** The harmless edit stays cold for longer, which a gate must not take for a slowdown. */
  private static final int COLD_CALLS = EDIT.isReworked() ? 150_000 : 100_000;

  private static final int KEYS = 1 << 12;
  private static final Pattern ADDRESS = Pattern.compile("([a-z.]+)@([a-z]+)\\.([a-z]{2,4})");

  /** What one thread works on. */
  @State(Scope.Thread)
  public static class Own {
    // The same in every build, since some numbers sort faster than others.
    final int[] unsorted = new Random(1).ints(1000).toArray();
    String text = "first.last@example.org";
    int place = SEED;
    long calls;

    int nextKey() {
      place = place * 1664525 + 1013904223;
      return (place >>> 16) % KEYS;
    }
  }

  /** One cycle through 32 MiB, in an order that no prefetcher follows. */
  @State(Scope.Thread)
  public static class Chain {
    final int[] next = new int[8 << 20];
    int place;

    @Setup
    public void link() {
      Arrays.setAll(next, i -> (i * 1664525 + 1013904223) & (next.length - 1));
    }
  }

  /** What threads share. */
  @State(Scope.Benchmark)
  public static class Shared {
    final Map<Integer, Integer> map = new ConcurrentHashMap<>();
    final List<Integer> keys = IntStream.range(0, KEYS).boxed().toList();

    @Setup
    public void fill() {
      keys.forEach(key -> map.put(key, key));
    }

    int sum(Own own, int steps) {
      int sum = 0;
      for (int i = 0; i < steps; i++) {
        sum += map.getOrDefault(keys.get(own.nextKey()), 0);
      }
      return sum;
    }
  }

  @Benchmark
  public List<String> allocating(Own own) {
    List<String> lines = new ArrayList<>(ALLOCATING);
    for (int i = 0; i < ALLOCATING; i++) {
      lines.add(own.text + (1000 + i));
    }
    return lines;
  }

  @Benchmark
  public int memoryBound(Chain chain) {
    for (int i = 0; i < MEMORY_BOUND; i++) {
      chain.place = chain.next[chain.place];
    }
    return chain.place;
  }

  @Benchmark
  @Threads(2)
  @BenchmarkMode(Mode.Throughput)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public int threaded(Shared shared, Own own) {
    return shared.sum(own, THREADED);
  }

  @Benchmark
  @Group("grouped")
  public int read(Shared shared, Own own) {
    return shared.sum(own, GROUPED);
  }

  @Benchmark
  @Group("grouped")
  public int write(Shared shared, Own own) {
    Integer key = shared.keys.get(own.nextKey());
    shared.map.put(key, key);
    return shared.sum(own, GROUPED);
  }

  /** As with a cache that has yet to fill, its first calls take four times as long. */
  @Benchmark
  public int slowToWarmUp(Own own) {
    int steps = own.calls++ < COLD_CALLS ? 4 * SLOW_TO_WARM_UP : SLOW_TO_WARM_UP;
    int x = own.place;
    for (int i = 0; i < steps; i++) {
      x = (x ^ (x >>> 15)) * 0x2c1b3c6d;
    }
    return x;
  }

  @Benchmark
  @BenchmarkMode(Mode.SampleTime)
  public int sampled(Own own) {
    int matches = 0;
    for (int i = 0; i < SAMPLED; i++) {
      matches += ADDRESS.matcher(own.text).matches() ? 1 : 0;
    }
    return matches;
  }

  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 100)
  @Measurement(iterations = 50)
  public int singleShot(Own own) {
    int least = 0;
    for (int i = 0; i < SINGLE_SHOT; i++) {
      int[] copy = own.unsorted.clone();
      Arrays.sort(copy);
      least += copy[0];
    }
    return least;
  }
}
