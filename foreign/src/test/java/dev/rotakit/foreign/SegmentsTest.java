package dev.rotakit.foreign;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.Rotator;
import dev.rotakit.Sequence;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentsTest {
  private static void rotatesLeft(Rotator rotator, MemorySegment segment, int width, int distance) {
    byte[] before = new byte[(int) segment.byteSize()];
    new Random(distance).nextBytes(before);
    segment.copyFrom(MemorySegment.ofArray(before));
    rotator.rotateLeft(Segments.of(segment, width), distance);
    int cut = Math.floorMod(distance, before.length / width) * width;
    byte[] expected = new byte[before.length];
    System.arraycopy(before, cut, expected, 0, before.length - cut);
    System.arraycopy(before, 0, expected, before.length - cut, cut);
    assertThat(segment.mismatch(MemorySegment.ofArray(expected))).as("%s", rotator).isEqualTo(-1);
  }

  @Test
  void theManualsExample() {
    MemorySegment segment = MemorySegment.ofArray(new long[] {1, 2, 3, 4, 5});
    Sequence longs = Segments.of(segment, Long.BYTES);
    Rotator.preferred().rotateLeft(longs, 2);
    assertThat(segment.toArray(JAVA_LONG)).containsExactly(3, 4, 5, 1, 2);
  }

  @Property(seed = "1", tries = 100)
  void everyAlgorithmRotatesAnyWidthAtAnyAlignment(
      @ForAll @IntRange(min = 1, max = 3000) int length,
      @ForAll @IntRange(min = 1, max = 40) int width,
      @ForAll int distance,
      @ForAll boolean onTheHeap) {
    try (Arena arena = Arena.ofConfined()) {
      int bytes = length * width + 1;
      MemorySegment whole =
          onTheHeap ? MemorySegment.ofArray(new byte[bytes]) : arena.allocate(bytes);
      for (RotationAlgorithm algorithm : RotationAlgorithms.all()) {
        rotatesLeft(Rotator.of(algorithm), whole.asSlice(1), width, distance);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"8,1,true", "3,2400001,true", "8,1500000,true", "1000000,7,true", "8,1100000,false"})
  void longSegmentsAreSharedIfTheirArenaAllowsIt(int width, int distance, boolean shared) {
    try (Arena arena = shared ? Arena.ofShared() : Arena.ofConfined()) {
      MemorySegment segment = arena.allocate(24_000_000);
      Sequence sequence = Segments.of(segment, width);
      assertThat(sequence.isShareable()).isEqualTo(shared);
      assertThat((long) sequence.scratchSize() * width).isLessThan(segment.byteSize() / 2);
      rotatesLeft(Rotator.named("parallel:threads=2"), segment, width, distance);
      rotatesLeft(Rotator.preferred(), segment, width, distance);
    }
  }

  @ParameterizedTest
  @CsvSource({"8,2", "8,20", "1000000,2", "1000000,20"})
  void parallelCallsForHelpAtAnyWidthAndWithAnyNumberOfThreads(int width, int threads) {
    AtomicInteger started = new AtomicInteger();
    ForkJoinPool.ForkJoinWorkerThreadFactory counting =
        pool -> {
          started.incrementAndGet();
          return ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(pool);
        };
    try (Arena arena = Arena.ofShared();
        ForkJoinPool pool = new ForkJoinPool(2, counting, null, false)) {
      Sequence sequence = Segments.of(arena.allocate(threads * 9_000_000L), width);
      long distance = sequence.length() / 3 + 1;
      Rotator rotator = Rotator.named("parallel:threads=" + threads);
      CompletableFuture.runAsync(() -> rotator.rotateLeft(sequence, distance), pool).join();
      assertThat(started).hasValue(2);
    }
  }

  /** The second rotation runs inside the first, at the worst moment for one on another thread. */
  @Test
  void twoRotationsThroughOneSequenceHaveScratchOfTheirOwn() {
    MemorySegment segment = MemorySegment.ofArray(new long[] {1, 2, 3, 4, 5, 6});
    Sequence longs = Segments.of(segment, Long.BYTES);
    RotationAlgorithm interrupted =
        new RotationAlgorithm() {
          @Override
          public String name() {
            return "interrupted";
          }

          @Override
          public void rotate(Sequence s, long from, long middle, long to) {
            s.stash(from, 0, 1);
            Rotator.preferred().rotateAt(longs, 3, 4, 6);
            s.copy(middle, from, to - middle);
            s.unstash(0, to - 1, 1);
          }
        };
    Rotator.of(interrupted).rotateAt(longs, 0, 1, 3);
    assertThat(segment.toArray(JAVA_LONG)).containsExactly(2, 3, 1, 5, 6, 4);
  }

  @Test
  void aSequenceForEachCallAllocatesNoScratch() {
    MemorySegment segment = MemorySegment.ofArray(new long[200_000]);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int call = 0; call < 5; call++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      Rotator.preferred().rotateLeft(Segments.of(segment, Long.BYTES), 70_001);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isLessThan(1024);
  }

  @Test
  void anAlgorithmCanBeHandedTheSequenceItself() {
    for (RotationAlgorithm algorithm : RotationAlgorithms.all()) {
      MemorySegment segment = MemorySegment.ofArray(new long[] {1, 2, 3, 4, 5});
      algorithm.rotate(Segments.of(segment, Long.BYTES), 0, 2, 5);
      assertThat(segment.toArray(JAVA_LONG)).containsExactly(3, 4, 5, 1, 2);
    }
  }

  @Test
  void aMappedFileIsReachedPastTwoBillionElements(@TempDir Path folder) throws IOException {
    long far = (1L << 32) - 2;
    try (Arena arena = Arena.ofConfined();
        FileChannel file = FileChannel.open(folder.resolve("f"), CREATE_NEW, SPARSE, READ, WRITE)) {
      MemorySegment mapped = file.map(FileChannel.MapMode.READ_WRITE, 0, far + 5, arena);
      for (RotationAlgorithm algorithm : RotationAlgorithms.all()) {
        mapped.asSlice(far).copyFrom(MemorySegment.ofArray(new byte[] {1, 2, 3, 4, 5}));
        Rotator.of(algorithm).rotateAt(Segments.of(mapped, 1), far, far + 2, far + 5);
        assertThat(mapped.asSlice(far).toArray(JAVA_BYTE)).containsExactly(3, 4, 5, 1, 2);
      }
    }
  }

  @Test
  void whatCannotBeRotatedIsRefusedAndLeftAlone() {
    MemorySegment segment;
    try (Arena arena = Arena.ofConfined()) {
      segment = arena.allocateFrom(JAVA_LONG, 1, 2, 3);
      assertThatThrownBy(() -> Segments.of(segment.asReadOnly(), 8))
          .hasMessageContaining("read-only");
      assertThatThrownBy(() -> Segments.of(segment, 5)).hasMessageContaining("24 bytes are not");
      assertThatThrownBy(() -> Segments.of(segment, 0))
          .isInstanceOf(IllegalArgumentException.class);
      Sequence ours = Segments.of(segment, 8);
      assertThat(failureOnAnotherThread(() -> Segments.of(segment, 8)))
          .hasMessageContaining("confined");
      assertThat(failureOnAnotherThread(() -> Rotator.preferred().rotateLeft(ours, 1)))
          .isInstanceOf(WrongThreadException.class);
      assertThat(segment.toArray(JAVA_LONG)).containsExactly(1, 2, 3);
    }
    assertThatThrownBy(() -> Segments.of(segment, 8)).hasMessageContaining("closed");
  }

  private static Throwable failureOnAnotherThread(Runnable task) {
    return CompletableFuture.runAsync(task, run -> new Thread(run).start())
        .handle((nothing, thrown) -> thrown.getCause())
        .join();
  }
}
