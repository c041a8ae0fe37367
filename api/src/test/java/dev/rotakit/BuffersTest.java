package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.IntBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuffersTest {
  private record View(int width, Function<ByteBuffer, Buffer> of) {}

  private static final List<View> VIEWS =
      List.of(
          new View(1, ByteBuffer::duplicate),
          new View(2, ByteBuffer::asCharBuffer),
          new View(2, ByteBuffer::asShortBuffer),
          new View(4, ByteBuffer::asIntBuffer),
          new View(4, ByteBuffer::asFloatBuffer),
          new View(8, ByteBuffer::asLongBuffer),
          new View(8, ByteBuffer::asDoubleBuffer));

  private static List<ByteBuffer> randomBytes(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    return Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
        .flatMap(
            order ->
                Stream.of(
                        ByteBuffer.allocate(size + 3).slice(3, size),
                        ByteBuffer.allocateDirect(size))
                    .map(b -> b.put(0, bytes).order(order)))
        .toList();
  }

  private static List<Byte> contents(ByteBuffer buffer) {
    ByteBuffer all = buffer.duplicate().clear();
    return IntStream.range(0, all.limit())
        .mapToObj(all::get)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Test
  void aRangeIsCountedFromThePositionAndEndsByTheLimit() {
    for (Rotator rotator : Exercises.rotators()) {
      char[] text = "<<abcdef>>".toCharArray();
      CharBuffer buffer = CharBuffer.wrap(text, 2, 6);
      assertThat(rotator.rotateAt(buffer, 1, 3, 6)).isEqualTo(4);
      assertThatThrownBy(() -> rotator.rotateAt(buffer, 1, 3, 7))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThatThrownBy(() -> rotator.rotateAt(buffer.asReadOnlyBuffer(), 0, 0, 0))
          .isInstanceOf(ReadOnlyBufferException.class);
      assertThat(new String(text)).isEqualTo("<<adefbc>>");
      assertThat(buffer.toString()).isEqualTo("adefbc");
    }
  }

  @Property(seed = "2", tries = 12)
  void everyKindRotatesBetweenPositionAndLimit(
      @ForAll @IntRange(min = 4, max = 2500) int length,
      @ForAll @IntRange(min = -999, max = 999) int distance) {
    for (View view : VIEWS) {
      for (ByteBuffer bytes : randomBytes(length * view.width)) {
        ByteOrder order = bytes.order();
        List<Byte> expected = contents(bytes);
        Buffer buffer = view.of.apply(bytes).position(1).mark().position(2).limit(length - 1);
        for (Rotator rotator : Exercises.rotators()) {
          rotator.rotateRight(buffer, distance);
          rotator.rotateLeft(buffer, 1);
          Collections.rotate(
              expected.subList(2 * view.width, (length - 1) * view.width),
              (distance - 1) * view.width);
          assertThat(contents(bytes)).isEqualTo(expected);
        }
        assertThat(
                List.of(
                    buffer.position(), buffer.limit(), buffer.reset().position(), bytes.order()))
            .containsExactly(2, length - 1, 1, order);
      }
    }
  }

  @Test
  void aWrappedArrayWithAnOffsetRotates() {
    int[] array = {0, 1, 2, 3, 4, 5};
    Rotator.of(new Stub()).rotateLeft(IntBuffer.wrap(array).slice(1, 4), 1);
    assertThat(array).containsExactly(0, 2, 3, 4, 1, 5);
  }

  @ParameterizedTest
  @CsvSource({
    "1,999,400",
    "3,50,7",
    "8,3,1",
    "12,1500,749",
    "16,1500,700",
    "32,9,4",
    "40,9,5",
    "9000,5,2"
  })
  void recordsOfAnyWidthRotate(int width, int count, int distance) {
    for (ByteBuffer buffer : randomBytes(width * count + 3)) {
      ByteOrder order = buffer.order();
      List<Byte> expected = contents(buffer);
      buffer.position(2).limit(2 + width * count);
      for (Rotator rotator : Exercises.rotators()) {
        rotator.rotateRecordsRight(buffer, width, distance + 1);
        rotator.rotateRecordsLeft(buffer, width, 1);
        Collections.rotate(expected.subList(2, 2 + width * count), distance * width);
        assertThat(rotator.rotateRecordsAt(buffer, width, 1, 2, count)).isEqualTo(count - 1);
        Collections.rotate(expected.subList(2 + width, 2 + width * count), -width);
        assertThat(contents(buffer)).isEqualTo(expected);
      }
      assertThat(List.of(buffer.position(), buffer.order())).containsExactly(2, order);
    }
  }

  @Test
  void readOnlyAndRaggedBuffersAreRefusedUnchanged() {
    Rotator rotator = Rotator.of(new Stub());
    byte[] bytes = {1, 2, 3, 4};
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    assertThatThrownBy(() -> rotator.rotateLeft(buffer.asReadOnlyBuffer(), 0))
        .isInstanceOf(ReadOnlyBufferException.class);
    assertThatThrownBy(() -> rotator.rotateLeft(CharBuffer.wrap("text"), 1))
        .isInstanceOf(ReadOnlyBufferException.class);
    assertThatThrownBy(() -> rotator.rotateRecordsLeft(buffer.asReadOnlyBuffer(), 2, 1))
        .isInstanceOf(ReadOnlyBufferException.class);
    assertThatThrownBy(() -> rotator.rotateRecordsLeft(buffer, 3, 1))
        .hasMessageContaining("3-byte records");
    assertThatThrownBy(() -> rotator.rotateRecordsLeft(buffer, 0, 1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(bytes).containsExactly(1, 2, 3, 4);
  }
}
