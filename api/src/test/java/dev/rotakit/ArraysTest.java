package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ArraysTest {
  private static final List<Class<?>> TYPES =
      List.of(
          boolean.class,
          byte.class,
          char.class,
          short.class,
          int.class,
          long.class,
          float.class,
          double.class,
          Object.class);

  private static Object value(Class<?> type, int i) {
    byte hash = (byte) ((i * 0x9E3779B9) >>> 24);
    return type == boolean.class
        ? (Object) (hash < 0)
        : type == char.class ? (Object) (char) i : (Object) hash;
  }

  private static List<Object> contents(Object array) {
    return IntStream.range(0, Array.getLength(array))
        .mapToObj(i -> Array.get(array, i))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Object call(Rotator rotator, String name, Object array, int... numbers)
      throws ReflectiveOperationException {
    Class<?>[] types =
        Stream.concat(
                Stream.of(array.getClass()),
                Collections.nCopies(numbers.length, int.class).stream())
            .toArray(Class<?>[]::new);
    return Rotator.class
        .getMethod(name, types)
        .invoke(rotator, Stream.concat(Stream.of(array), IntStream.of(numbers).boxed()).toArray());
  }

  @Property(seed = "1", tries = 25)
  void everyOverloadAgreesWithTheJdk(
      @ForAll @IntRange(min = 5, max = Exercises.MAX_LENGTH) int length,
      @ForAll @IntRange(min = -9999, max = 9999) int distance)
      throws ReflectiveOperationException {
    for (Class<?> type : TYPES) {
      Object array = Array.newInstance(type, length);
      IntStream.range(0, length).forEach(i -> Array.set(array, i, value(type, i)));
      List<Object> expected = contents(array);
      for (Rotator rotator : Exercises.rotators()) {
        call(rotator, "rotateLeft", array, distance);
        Collections.rotate(expected, -distance);
        call(rotator, "rotateRight", array, 1, length - 2, distance);
        Collections.rotate(expected.subList(1, length - 2), distance);
        call(rotator, "rotateRight", array, distance / 2);
        Collections.rotate(expected, distance / 2);
        call(rotator, "rotateLeft", array, 2, length, distance);
        Collections.rotate(expected.subList(2, length), -distance);
        assertThat(call(rotator, "rotateAt", array, 1, 3, length)).isEqualTo(length - 2);
        Collections.rotate(expected.subList(1, length), -2);
        assertThat(contents(array)).as("%s", type).isEqualTo(expected);
      }
    }
  }
}
