package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ScratchTest {
  @Test
  void survivesReentrantCallsDeeperThanThePool() {
    int[] outer = {1, 2, 3};
    nested(ScratchPool.SLOTS + 2).rotateLeft(outer, 1);
    assertThat(outer).containsExactly(2, 3, 1);
  }

  @Test
  void scratchTooLongForAnArrayIsRefusedByNameAndSize() {
    ByteBuffer records = ByteBuffer.allocate(2 << 20).put(0, (byte) 1);
    assertThatIllegalStateException()
        .isThrownBy(() -> declaring(4096).rotateRecordsLeft(records, 1 << 20, 1))
        .withMessageStartingWith(
            "stub declares 4096 scratch slots of 1048576 bytes, or 4294967296 bytes");
    assertThat(records.get(0)).isOne();
  }

  @Test
  void scratchThatTheJvmRefusesIsReportedByNameAndSize() {
    Rotator greedy = declaring(Integer.MAX_VALUE);
    int[] ints = {1, 2, 3};
    String[] words = {"a", "b", "c"};
    List<ThrowingCallable> calls =
        List.of(
            () -> greedy.rotateLeft(ints, 1),
            () -> greedy.rotateLeft(ByteBuffer.allocateDirect(12).asIntBuffer(), 1),
            () -> greedy.rotateLeft(words, 1),
            () -> greedy.rotateLeft(Arrays.asList(words), 1));
    for (ThrowingCallable call : calls) {
      assertThatExceptionOfType(OutOfMemoryError.class)
          .isThrownBy(call)
          .withMessageStartingWith("stub declares 2147483647 scratch slots of 4 bytes");
    }
    assertThat(ints).containsExactly(1, 2, 3);
    assertThat(words).containsExactly("a", "b", "c");
  }

  private static Rotator declaring(int slots) {
    return Rotator.of(Stub.of(slots, new Stub()::rotate));
  }

  private static Rotator nested(int depth) {
    return Rotator.of(
        Stub.of(
            1,
            (s, from, middle, to) -> {
              s.stash(0, 0, 1);
              if (depth > 0) {
                int[] inner = {-depth, 0, 0};
                nested(depth - 1).rotateLeft(inner, 1);
                assertThat(inner).containsExactly(0, 0, -depth);
              }
              s.copy(1, 0, 2);
              s.unstash(0, 2, 1);
            }));
  }

  @Test
  void aBulkSwapLeavesTheAlgorithmsScratchAlone() {
    int[] a = IntStream.range(0, 200).toArray();
    Rotator.of(
            Stub.of(
                1,
                (s, from, middle, to) -> {
                  s.stash(7, 0, 1);
                  s.swapRanges(0, 100, 100);
                  s.unstash(0, 0, 1);
                }))
        .rotateLeft(a, 100);
    assertThat(a).startsWith(7, 101).endsWith(98, 99);
  }

  @Test
  void manyShortLivedThreadsShareAFewArrays() throws InterruptedException {
    ScratchPool<long[]> pool = new ScratchPool<>(long[].class, 8);
    Set<long[]> lent = ConcurrentHashMap.newKeySet();
    for (int i = 0; i < 300; i++) {
      Thread thread = new Thread(() -> lent.add(borrow(pool, 1000)));
      thread.start();
      thread.join();
    }

    assertThat(lent).hasSizeBetween(1, 2 * ScratchPool.SLOTS);
  }

  @Test
  void aSmallArrayIsKeptForItsOwnerAlone() throws InterruptedException {
    ScratchPool<long[]> pool = new ScratchPool<>(long[].class, 8);
    long[] mine = borrow(pool, 1);
    Set<long[]> others = ConcurrentHashMap.newKeySet();
    for (int i = 0; i < 4 * ScratchPool.SLOTS; i++) {
      Thread thread = new Thread(() -> others.add(borrow(pool, 1)));
      thread.start();
      thread.join();
    }
    assertThat(others.contains(mine)).isFalse();
    assertThat(borrow(pool, 64)).isSameAs(mine);
    int most = ScratchPool.MAX_OWNED_BYTES / 8;
    assertThat(pool.idle(most)).isNull();
    assertThat(borrow(pool, most)).isSameAs(pool.idle(most).array());
    assertThat(borrow(pool, most + 1)).isNotSameAs(pool.idle(most).array());
  }

  @Test
  void onlyArraysUpToTheLimitAreKept() {
    ScratchPool<long[]> pool = new ScratchPool<>(long[].class, 8);
    int limit = ScratchPool.MAX_KEPT_BYTES / 8;
    assertThat(borrow(pool, limit)).hasSize(limit).isSameAs(borrow(pool, limit));
    assertThat(borrow(pool, limit + 1)).isNotSameAs(borrow(pool, limit + 1));
  }

  private static long[] borrow(ScratchPool<long[]> pool, int size) {
    Lease<long[]> lease = pool.lease(size);
    lease.close();
    return lease.array();
  }

  @Test
  void keepsNoReferenceAfterACall() {
    Object[] objects = {new Object(), new Object()};
    int[] ints = {1, 2};
    List<WeakReference<Object>> watched =
        List.of(new WeakReference<>(objects[0]), new WeakReference<>(ints));
    Rotator rotator = Rotator.of(Stub.of(1, Sequence::rotateBuffered));
    rotator.rotateLeft(objects, 1);
    rotator.rotateLeft(ints, 1);
    Arrays.fill(objects, null);
    ints = null;
    System.gc();
    assertThat(watched).allMatch(reference -> reference.get() == null);
  }
}
