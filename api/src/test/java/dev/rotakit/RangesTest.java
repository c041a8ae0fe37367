package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.Buffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangesTest {
  private final Rotator rotator = Rotator.of(new Stub());

  @Test
  void anEmptyRangeTakesAnyDistance() {
    int[] a = {1, 2, 3};
    rotator.rotateLeft(a, 1, 1, 1);
    rotator.rotateRight(new int[0], 1);
    assertThat(a).containsExactly(1, 2, 3);
  }

  @Test
  void theMostNegativeDistanceIsNotNegated() {
    int[] a = {0, 1, 2};
    rotator.rotateRight(a, Integer.MIN_VALUE);
    assertThat(a).containsExactly(2, 0, 1);
    rotator.rotateLeft(a, Integer.MIN_VALUE);
    assertThat(a).containsExactly(0, 1, 2);
  }

  @Test
  void rotateAtReturnsWhereTheFirstElementWent() {
    int[] a = {0, 1, 2, 3, 4, 5};
    assertThat(rotator.rotateAt(a, 1, 1, 5)).isEqualTo(5);
    assertThat(rotator.rotateAt(a, 1, 5, 5)).isEqualTo(1);
    assertThat(a).containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(rotator.rotateAt(a, 1, 2, 5)).isEqualTo(4);
    assertThat(a).containsExactly(0, 2, 3, 4, 1, 5);
  }

  @ParameterizedTest
  @CsvSource({
    "-1,2",
    "2,1",
    "0,4",
    "4,4",
    "-2147483648,2147483647",
    "2147483647,-2147483648",
    "1,2147483647"
  })
  void aBadRangeThrowsBeforeAnythingMoves(int from, int to) {
    int[] a = {0, 1, 2};
    for (int distance : new int[] {0, 1}) {
      assertThatThrownBy(() -> rotator.rotateLeft(a, from, to, distance))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThatThrownBy(() -> rotator.rotateRight(a, from, to, distance))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
    assertThatThrownBy(() -> rotator.rotateAt(a, from, from, to))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> rotator.rotateAt(a, from, to, to))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(a).containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @CsvSource({"-1,1,2", "0,1,4", "1,0,2", "0,3,2"})
  void badPartsAreNamedBeforeAnythingMoves(int from, int middle, int to) {
    int[] a = {0, 1, 2};
    assertThatThrownBy(() -> rotator.rotateAt(a, from, middle, to))
        .isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessage("Range [%s, %s) split at %s out of bounds for length 3", from, to, middle);
    assertThat(a).containsExactly(0, 1, 2);
  }

  @Test
  void nullThrowsEvenForDistanceZero() {
    assertThatThrownBy(() -> rotator.rotateLeft((long[]) null, 0))
        .isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> rotator.rotateLeft((String[]) null, 0, 0, 0))
        .isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> rotator.rotateLeft((List<?>) null, 0))
        .isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> rotator.rotateLeft((Buffer) null, 0))
        .isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> rotator.rotateLeft((Sequence) null, 0))
        .isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> Rotator.of(null)).isInstanceOf(NullPointerException.class);
  }

  @Test
  void aSequenceWithTooLittleScratchIsRefusedUntouched() {
    CountingSequence sequence = new CountingSequence(10, 3, 4);
    assertThatThrownBy(
            () -> Rotator.of(Stub.of(4, Sequence::rotateBuffered)).rotateLeft(sequence, 4))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("needs 4 scratch slots");
    assertThat(sequence.toScratch).isZero();
    assertThat(Rotator.of(Stub.of(3, Sequence::rotateBuffered)).rotateAt(sequence, 1, 4, 9))
        .isEqualTo(6);
    assertThat(sequence.toScratch).isEqualTo(3);
  }

  @Test
  void theRawPathIsTriedFirstAndMayDecline() {
    class Raw extends Stub implements RawArrayRotation {
      @Override
      public boolean rotateArray(Object array, Object scratch, int from, int middle, int to) {
        return array instanceof int[];
      }
    }
    int[] taken = {1, 2};
    long[] declined = {1, 2};
    Rotator.of(new Raw()).rotateLeft(taken, 1);
    Rotator.of(new Raw()).rotateLeft(declined, 1);
    assertThat(taken).containsExactly(1, 2);
    assertThat(declined).containsExactly(2, 1);
  }
}
