package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the framework promises to an algorithm, and to a sequence. */
class ContractTest {
  private final List<String> calls = new ArrayList<>();

  private final RotationAlgorithm spy =
      new Stub() {
        @Override
        public int scratchSize(long left, long right, int elementBytes) {
          calls.add(left + "+" + right + " of " + elementBytes);
          return 1;
        }

        @Override
        public void rotate(Sequence s, long from, long middle, long to) {
          calls.add(from + "," + middle + "," + to + " of " + s.elementBytes());
        }
      };

  @Test
  void everyContainerTellsTheRealPartsAndWidth() {
    Rotator rotator = Rotator.of(spy);
    rotator.rotateAt(new short[9], 1, 3, 8);
    rotator.rotateAt(new String[9], 1, 3, 8);
    rotator.rotateLeft(LongBuffer.allocate(9).position(1).limit(8), 2);
    rotator.rotateRecordsAt(ByteBuffer.allocate(27), 3, 1, 3, 8);
    rotator.rotateRight(new CountingSequence(9, 1, 6), 1, 8, 5);
    rotator.rotateRight(new CountingSequence(7, 1, 6), 5);
    rotator.rotateLeft(new ArrayList<>(Collections.nCopies(7, "")), 2);
    Moves.count(spy, 7, 2, 1);
    assertThat(calls)
        .containsExactly(
            "2+5 of 2",
            "1,3,8 of 2",
            "2+5 of 4",
            "1,3,8 of 4",
            "2+5 of 8",
            "1,3,8 of 8",
            "2+5 of 3",
            "1,3,8 of 3",
            "2+5 of 6",
            "1,3,8 of 6",
            "2+5 of 6",
            "0,2,7 of 6",
            "2+5 of 4",
            "0,2,7 of 4",
            "2+5 of 1",
            "0,2,7 of 1");
  }

  @Test
  void anEmptyPartNeverReachesTheAlgorithm() {
    Rotator rotator = Rotator.of(spy);
    rotator.rotateAt(new int[3], 1, 1, 3);
    rotator.rotateAt(new int[3], 1, 3, 3);
    rotator.rotateLeft(IntBuffer.allocate(3), 3);
    rotator.rotateLeft(new ArrayList<>(List.of(1, 2, 3)), 3);
    Moves.count(spy, 3, 3);
    assertThat(calls).isEmpty();
  }

  @Test
  void theDefaultCopyNeverOverwritesWhatItStillNeeds() {
    Sequence logging =
        new Sequence() {
          @Override
          public long length() {
            return 9;
          }

          @Override
          public int scratchSize() {
            return 0;
          }

          @Override
          public void move(long source, long target) {
            calls.add(source + ">" + target);
          }

          @Override
          public void swap(long i, long j) {
            throw new AssertionError();
          }

          @Override
          public void stash(long source, int slot, int count) {
            throw new AssertionError();
          }

          @Override
          public void unstash(int slot, long target, int count) {
            throw new AssertionError();
          }
        };
    logging.copy(3, 2, 2);
    logging.copy(3, 4, 2);
    assertThat(calls).containsExactly("3>2", "4>3", "4>5", "3>4");
  }
}
