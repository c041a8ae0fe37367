package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.internal.LongCopies;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongCopiesTest {
  private static final int LENGTH = 700_001;

  private static final class Sliding extends Stub {
    @Override
    public int scratchSize(long left, long right, int elementBytes) {
      return (int) Math.min(left, right);
    }

    @Override
    public void rotate(Sequence s, long from, long middle, long to) {
      s.rotateBuffered(from, middle, to);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 300_000, LENGTH - 1})
  void aSlideOfSeveralPiecesLosesNothing(int shift) {
    Rotator rotator = Rotator.of(new Sliding());
    int[] expected = IntStream.range(0, LENGTH).map(i -> (i + shift) % LENGTH).toArray();
    int[] ints = IntStream.range(0, LENGTH).toArray();
    Integer[] objects = IntStream.of(ints).boxed().toArray(Integer[]::new);
    IntBuffer buffer = ByteBuffer.allocateDirect(4 * LENGTH).asIntBuffer().put(0, ints);
    ByteBuffer records = ByteBuffer.allocate(4 * LENGTH);
    records.asIntBuffer().put(ints);

    rotator.rotateLeft(ints, shift);
    rotator.rotateLeft(objects, shift);
    rotator.rotateLeft(buffer, shift);
    rotator.rotateRecordsLeft(records, 4, shift);
    IntBuffer unboxed = IntBuffer.wrap(IntStream.range(0, LENGTH).map(i -> objects[i]).toArray());
    for (IntBuffer result :
        new IntBuffer[] {IntBuffer.wrap(ints), unboxed, buffer, records.asIntBuffer()}) {
      assertThat(result.mismatch(IntBuffer.wrap(expected))).isNegative();
    }
  }

  @Test
  void onlyALongCopyToTheLeftOfSeveralElementsIsCut() {
    assertThat(LongCopies.needsPieces(1, 0, 1 << 20, 4)).isTrue();
    assertThat(LongCopies.needsPieces(0, 1, 1 << 20, 4)).isFalse();
    assertThat(LongCopies.needsPieces(1, 0, 1 << 18, 4)).isFalse();
    assertThat(LongCopies.needsPieces(1, 0, 1, 1 << 30)).isFalse();
  }
}
