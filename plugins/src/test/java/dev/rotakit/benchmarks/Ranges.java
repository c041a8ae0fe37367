package dev.rotakit.benchmarks;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import dev.rotakit.Rotator;
import dev.rotakit.plugins.Auto;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToLongBiFunction;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A range of a larger array, on shifts that cannot be predicted; a sweep rotates whole arrays. Each
 * type and length has JVMs of its own, in which the contenders take turns so that drift cancels.
 */
public final class Ranges {
  private static final List<String> PEERS =
      List.of("copy-idiom", "static-copies", "guava", "commons-lang", "memmove");
  private static final int JVMS = Integer.getInteger("jvms", 3);
  private static final int MARGIN = 37;

  /** A peer that allocates is several times slower until the heap's pages have been touched. */
  private static final List<String> TOUCHED_HEAP =
      List.of("-XX:+AlwaysPreTouch", "-Xms256m", "-Xmx256m");

  private static final Rotator AUTO = Rotator.of(new Auto());
  private static final byte[] BYTES = new byte[1 << 16];
  private static final int[] INTS = new int[1 << 14];
  private static final long[] LONGS = new long[1 << 13];

  /** Exchanges two parts of its own array. */
  interface Rotation {
    void at(int from, int middle, int to);
  }

  private Ranges() {}

  /** Each argument is a number of elements, or of bytes as in 8KiB. */
  public static void main(String[] args) throws IOException, URISyntaxException {
    System.out.println("auto's nanoseconds, and its time over that of " + PEERS);
    List<Class<?>> jars = List.of(Rotator.class, Auto.class, Ints.class, ArrayUtils.class);
    for (String size : args) {
      for (int width : new int[] {Byte.BYTES, Integer.BYTES, Long.BYTES}) {
        int amount = Integer.parseInt(size.replace("KiB", ""));
        int length = size.endsWith("KiB") ? amount * 1024 / width : amount;
        List<double[]> runs = new ArrayList<>();
        for (int i = 0; i < JVMS; i++) {
          runs.add(Jvms.run(TOUCHED_HEAP, Turns.class, jars, "" + width, "" + length));
        }
        System.out.printf("%6s  %-4s", size, width == 1 ? "byte" : width == 4 ? "int" : "long");
        for (int column = 0; column <= PEERS.size(); column++) {
          System.out.printf(Locale.ROOT, " %7.2f", Jvms.median(runs, column));
        }
        System.out.println();
      }
    }
  }

  private static List<Rotation> contenders(byte[] a) {
    return List.of(
        (from, middle, to) -> AUTO.rotateAt(a, from, middle, to),
        (from, middle, to) ->
            copy(a, new byte[Math.min(middle - from, to - middle)], from, middle, to),
        (from, middle, to) -> copy(a, BYTES, from, middle, to),
        (from, middle, to) -> Bytes.rotate(a, to - middle, from, to),
        (from, middle, to) -> ArrayUtils.shift(a, from, to, to - middle),
        (from, middle, to) -> System.arraycopy(a, from + 1, a, from, to - from - 1));
  }

  private static List<Rotation> contenders(int[] a) {
    return List.of(
        (from, middle, to) -> AUTO.rotateAt(a, from, middle, to),
        (from, middle, to) ->
            copy(a, new int[Math.min(middle - from, to - middle)], from, middle, to),
        (from, middle, to) -> copy(a, INTS, from, middle, to),
        (from, middle, to) -> Ints.rotate(a, to - middle, from, to),
        (from, middle, to) -> ArrayUtils.shift(a, from, to, to - middle),
        (from, middle, to) -> System.arraycopy(a, from + 1, a, from, to - from - 1));
  }

  private static List<Rotation> contenders(long[] a) {
    return List.of(
        (from, middle, to) -> AUTO.rotateAt(a, from, middle, to),
        (from, middle, to) ->
            copy(a, new long[Math.min(middle - from, to - middle)], from, middle, to),
        (from, middle, to) -> copy(a, LONGS, from, middle, to),
        (from, middle, to) -> Longs.rotate(a, to - middle, from, to),
        (from, middle, to) -> ArrayUtils.shift(a, from, to, to - middle),
        (from, middle, to) -> System.arraycopy(a, from + 1, a, from, to - from - 1));
  }

  /** The JIT sees one type of array here, since a JVM has only one. */
  private static void copy(Object array, Object held, int from, int middle, int to) {
    int left = middle - from;
    int right = to - middle;
    if (left <= right) {
      System.arraycopy(array, from, held, 0, left);
      System.arraycopy(array, middle, array, from, right);
      System.arraycopy(held, 0, array, from + right, left);
    } else {
      System.arraycopy(array, middle, held, 0, right);
      System.arraycopy(array, from, array, from + right, left);
      System.arraycopy(held, 0, array, from, right);
    }
  }

  /** Prints auto's nanoseconds and then its ratios, each as the median of the rounds. */
  static final class Turns {
    private static final int WARM_UP_ROUNDS = 10;
    private static final long WARM_UP_TURN_NANOS = 12_000_000;
    private static final long MEASURED_NANOS = 500_000_000;

    private Turns() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
      int width = Integer.parseInt(args[0]);
      int length = Integer.parseInt(args[1]);
      int whole = length + 2 * MARGIN;
      List<Rotation> contenders =
          width == Byte.BYTES
              ? contenders(new byte[whole])
              : width == Integer.BYTES ? contenders(new int[whole]) : contenders(new long[whole]);
      List<ToLongBiFunction<Rotation, int[]>> loops = new ArrayList<>();
      while (loops.size() < contenders.size()) {
        loops.add(copyOfTheLoop());
      }
      Random random = new Random(1);
      // Fewer would be learnt by the branch predictor, to the gain of whoever comes later.
      int[] ranges = new int[3 * Math.min(4096, 8_000_000 / (width * length))];
      // By time and not by calls, or a slow peer would leave the quick ones uncompiled.
      for (int turn = 0; turn < WARM_UP_ROUNDS * loops.size(); turn++) {
        int i = turn % loops.size();
        draw(ranges, length, random);
        for (long spent = 0; spent < WARM_UP_TURN_NANOS; ) {
          spent += loops.get(i).applyAsLong(contenders.get(i), ranges);
        }
      }
      List<double[]> rounds = new ArrayList<>();
      for (long started = System.nanoTime(); System.nanoTime() - started < MEASURED_NANOS; ) {
        draw(ranges, length, random);
        double[] round = new double[contenders.size()];
        int first = random.nextInt(round.length);
        for (int turn = 0; turn < round.length; turn++) {
          int i = (first + turn) % round.length;
          round[i] = loops.get(i).applyAsLong(contenders.get(i), ranges) * 3.0 / ranges.length;
        }
        for (int i = 1; i < round.length; i++) {
          round[i] = round[0] / round[i];
        }
        rounds.add(round);
      }
      for (int column = 0; column < contenders.size(); column++) {
        System.out.println(Jvms.median(rounds, column));
      }
    }

    private static void draw(int[] ranges, int length, Random random) {
      for (int i = 0; i < ranges.length; i += 3) {
        ranges[i] = MARGIN;
        ranges[i + 1] = MARGIN + random.nextInt(1, length);
        ranges[i + 2] = MARGIN + length;
      }
    }

    /** So that the JIT may inline each contender, as it would in a program that has only one. */
    @SuppressWarnings("unchecked")
    private static ToLongBiFunction<Rotation, int[]> copyOfTheLoop()
        throws IOException, ReflectiveOperationException {
      try (InputStream in = Loop.class.getResourceAsStream("Ranges$Loop.class")) {
        Class<?> copy =
            MethodHandles.lookup().defineHiddenClass(in.readAllBytes(), true).lookupClass();
        return (ToLongBiFunction<Rotation, int[]>) copy.getDeclaredConstructor().newInstance();
      }
    }
  }

  static final class Loop implements ToLongBiFunction<Rotation, int[]> {
    @Override
    public long applyAsLong(Rotation rotation, int[] ranges) {
      long started = System.nanoTime();
      for (int i = 0; i < ranges.length - 2; i += 3) {
        rotation.at(ranges[i], ranges[i + 1], ranges[i + 2]);
      }
      return System.nanoTime() - started;
    }
  }
}
