package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.rotakit.Moves;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.Rotator;
import dev.rotakit.Sequence;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  /** More threads than cores. */
  private static final ForkJoinPool POOL =
      new ForkJoinPool(4 * Runtime.getRuntime().availableProcessors());

  private static final int LENGTH = 6_300_000;

  @Property(seed = "1", tries = 1000)
  void itRotatesOnAnyNumberOfThreadsWithinItsBounds(
      @ForAll @IntRange(min = 1, max = 20_000) int left,
      @ForAll @IntRange(min = 1, max = 20_000) int right,
      @ForAll @IntRange(min = 12, max = 24) int log2OfWidth,
      @ForAll @IntRange(min = 1, max = 40) int threads) {
    RotationAlgorithm parallel = RotationAlgorithms.named("parallel:threads=" + threads);
    int width = 1 << log2OfWidth;
    int scratch = parallel.scratchSize(left, right, width);
    Labels s = new Labels(left + right + 10, scratch, width);
    POOL.submit(() -> parallel.rotate(s, 5, 5 + left, 5 + left + right)).join();
    assertThat(s.isRotated(5, 5 + left, 5 + left + right)).isTrue();
    assertThat((long) scratch * width)
        .isLessThanOrEqualTo(threads * Math.max(256L * 1024, 2L * width));
    assertThat(Moves.count(parallel, left + right, left, width).total())
        .isLessThanOrEqualTo(parallel.maxMoves(left, right, scratch))
        .isLessThanOrEqualTo(3L * (left + right));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40_000, 2_406_389, LENGTH / 2 - 1, LENGTH / 2, LENGTH - 1})
  void itRotatesRealStorageThatIsLongEnoughToCut(int shift) {
    Rotator rotator = Rotator.named("parallel:threads=3");
    assertThat(Moves.count(rotator.algorithm(), LENGTH, shift).total())
        .isNotEqualTo(Moves.count(new Auto(), LENGTH, shift).total());
    int[] array = IntStream.range(0, LENGTH).toArray();
    rotator.rotateLeft(array, shift);
    assertThat(IntStream.range(0, LENGTH).allMatch(i -> array[i] == (i + shift) % LENGTH)).isTrue();

    ByteBuffer records = ByteBuffer.allocateDirect(4 * LENGTH);
    IntBuffer view = records.asIntBuffer().put(0, array);
    rotator.rotateRecordsRight(records, 4, shift);
    rotator.rotateLeft(view, shift);
    assertThat(view.mismatch(IntBuffer.wrap(array))).isNegative();
  }

  @Test
  void wideRecordsNeedNoMoreScratchThanNarrowOnes() {
    int width = 1 << 20;
    byte[] before = new byte[24 * width];
    new Random(1).nextBytes(before);
    ByteBuffer records = ByteBuffer.wrap(before.clone());
    Rotator rotator = Rotator.named("parallel:threads=2");
    rotator.rotateRecordsAt(records, width, 1, 8, 24);
    assertThat(
            records
                .slice(width, 16 * width)
                .mismatch(ByteBuffer.wrap(before, 8 * width, 16 * width)))
        .isNegative();

    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = threads.getCurrentThreadAllocatedBytes();
    rotator.rotateRecordsAt(records, width, 1, 17, 24);
    assertThat(threads.getCurrentThreadAllocatedBytes() - allocated).isLessThan(2 * 256 * 1024);
    assertThat(Arrays.mismatch(records.array(), before)).isNegative();
  }

  @Property(seed = "2", tries = 200)
  void withLessScratchThanItAsksForItStillSharesTheWork(
      @ForAll @IntRange(min = 1, max = 9_000) int left,
      @ForAll @IntRange(min = 9_000, max = 20_000) int right,
      @ForAll @IntRange(min = 4, max = 300) int scratch) {
    AtomicInteger asked = new AtomicInteger();
    Labels s =
        new Labels(left + right, scratch, 4096) {
          @Override
          public boolean isShareable() {
            return asked.incrementAndGet() > 0;
          }
        };
    Rotator.named("parallel:threads=40").rotateAt(s, 0, left, left + right);
    assertThat(s.isRotated(0, left, left + right)).isTrue();
    assertThat(asked).hasPositiveValue();
  }

  @Test
  void withOneSlotItRunsAsAuto() {
    Labels s = new Labels(1000, 1, 1 << 20);
    Rotator.named("parallel:threads=4").rotateAt(s, 0, 382, 1000);
    assertThat(s.isRotated(0, 382, 1000)).isTrue();
  }

  @Test
  void arraysAndBuffersAreSharedButListsAreNot() {
    List<Boolean> shareable = new ArrayList<>();
    Rotator asking =
        Rotator.of(
            new RotationAlgorithm() {
              @Override
              public String name() {
                return "asking";
              }

              @Override
              public void rotate(Sequence s, long from, long middle, long to) {
                shareable.add(s.isShareable());
              }
            });
    asking.rotateLeft(new int[2], 1);
    asking.rotateLeft(new String[2], 1);
    asking.rotateLeft(ByteBuffer.allocateDirect(2), 1);
    asking.rotateRecordsLeft(ByteBuffer.allocate(6), 3, 1);
    asking.rotateLeft(Arrays.asList(1, 2), 1);
    assertThat(shareable).containsExactly(true, true, true, true, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "", "many", "257", "99999999999"})
  void aBadNumberOfThreadsNamesTheOption(String value) {
    assertThatThrownBy(() -> Rotator.named("parallel:threads=" + value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("threads must be from 1 to 256, not '" + value + "'");
  }
}
