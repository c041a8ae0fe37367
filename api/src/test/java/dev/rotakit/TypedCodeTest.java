package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.internal.DelegatesShortRanges;
import dev.rotakit.internal.VectorUse;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Short ranges and reversals of every type of array. The build runs it with vectors and without.
 */
class TypedCodeTest {
  private static final class Reversing implements RotationAlgorithm, DelegatesShortRanges {
    @Override
    public String name() {
      return "reversing";
    }

    @Override
    public void rotate(Sequence s, long from, long middle, long to) {
      s.reverse(from, middle);
      s.reverse(middle, to);
      s.reverse(from, to);
    }
  }

  private static final Rotator SHORT_RANGES = Rotator.of(new Reversing());
  private static final Rotator REVERSALS = Rotator.of(Stub.of(0, new Reversing()::rotate));

  @ParameterizedTest
  @ValueSource(
      classes = {
        boolean.class,
        byte.class,
        char.class,
        short.class,
        int.class,
        long.class,
        float.class,
        double.class,
        Object.class
      })
  void everySplitOfEveryShortLengthIsRightAndTouchesNothingElse(Class<?> type)
      throws ReflectiveOperationException {
    Method rotateAt =
        Rotator.class.getMethod("rotateAt", type.arrayType(), int.class, int.class, int.class);
    Random random = new Random(1);
    for (int length = 2; length < 300; length += length < 70 ? 1 : 23) {
      for (int left = 1; left < length; left += length <= 17 ? 1 : 1 + random.nextInt(length / 3)) {
        for (Rotator rotator : List.of(SHORT_RANGES, REVERSALS)) {
          int from = random.nextInt(3);
          Object array = Array.newInstance(type, from + length + 64 * random.nextInt(2));
          IntStream.range(0, Array.getLength(array))
              .forEach(i -> Array.set(array, i, value(type, random.nextLong())));
          List<Object> expected = bitsOf(array);
          Collections.rotate(expected.subList(from, from + length), -left);
          rotateAt.invoke(rotator, array, from, from + left, from + length);
          assertThat(bitsOf(array)).isEqualTo(expected);
        }
      }
    }
  }

  /** The floating-point ones are NaNs, whose payloads a careless move would lose. */
  private static Object value(Class<?> type, long bits) {
    return switch (type.getName()) {
      case "boolean" -> bits < 0;
      case "byte" -> (byte) bits;
      case "char" -> (char) bits;
      case "short" -> (short) bits;
      case "int" -> (int) bits;
      case "float" -> Float.intBitsToFloat((int) bits | 0x7fc0_0000);
      case "double" -> Double.longBitsToDouble(bits | 0x7ff8L << 48);
      default -> bits;
    };
  }

  private static List<Object> bitsOf(Object array) {
    List<Object> all = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) {
      Object value = Array.get(array, i);
      all.add(
          value instanceof Float f
              ? (Object) Float.floatToRawIntBits(f)
              : value instanceof Double d ? (Object) Double.doubleToRawLongBits(d) : value);
    }
    return all;
  }

  /** A store that put a neighbour's old value back would undo one of its owner's increments. */
  @Test
  void anotherThreadCanOwnTheElementsBesideARange() throws InterruptedException {
    int[] array = new int[64];
    AtomicBoolean isDone = new AtomicBoolean();
    Thread rotating =
        new Thread(
            () -> {
              for (int turn = 0; !isDone.get(); turn++) {
                SHORT_RANGES.rotateAt(array, 0, 1 + turn % 2, 3);
              }
            });
    rotating.start();
    VarHandle element = MethodHandles.arrayElementVarHandle(int[].class);
    int increments = 20_000_000;
    for (int i = 0; i < increments; i++) {
      element.getAndAdd(array, 3, 1);
    }
    isDone.set(true);
    rotating.join();
    assertThat(array[3]).isEqualTo(increments);
  }

  @ParameterizedTest
  @CsvSource({
    "OpenJDK 64-Bit Server VM mixed mode, amd64, 17, 256, true",
    "OpenJDK 64-Bit Server VM mixed mode, x86_64, 25, 512, true",
    "OpenJDK 64-Bit Server VM mixed mode emulated-client, amd64, 25, 256, false",
    "OpenJDK 64-Bit Server VM interpreted mode, amd64, 25, 256, false",
    "Eclipse OpenJ9 VM, amd64, 25, 256, false",
    "OpenJDK 64-Bit Server VM mixed mode, aarch64, 25, 256, false",
    "OpenJDK 64-Bit Server VM mixed mode, amd64, 25, 128, false",
    "OpenJDK 64-Bit Server VM mixed mode, amd64, 26, 256, false"
  })
  void vectorsAreUsedOnlyWhereTheyWereMeasured(
      String jvm, String architecture, int jdk, int bits, boolean reverses) {
    assertThat(VectorUse.of(jvm, architecture, jdk, bits).reverses()).isEqualTo(reverses);
  }

  @ParameterizedTest
  @CsvSource({"25, 512, true", "25, 256, false", "17, 512, false", "21, 512, false"})
  void masksNeedAvx512AndJdk25(int jdk, int bits, boolean masks) {
    assertThat(VectorUse.of("OpenJDK 64-Bit Server VM", "amd64", jdk, bits).masks())
        .isEqualTo(masks);
  }

  @Test
  void theFlagDecidesWhichPathThisTestHasTaken() {
    assertThat(VectorUse.here().masks())
        .isEqualTo(ModuleLayer.boot().findModule(VectorUse.MODULE).isPresent());
    assertThat(IntVectorWarmUp.REVERSALS.hasEnded(1)).isEqualTo(VectorUse.here().reverses());
  }
}
