package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.internal.VectorUse;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(30)
class VectorWarmUpTest {
  /** It claims no steps, which is too slow, until its third batch. */
  private static final class Simulated extends VectorWarmUp {
    final CompletableFuture<Thread> thread = new CompletableFuture<>();
    private final boolean isAllowed;
    int batches;

    Simulated(boolean isAllowed) {
      this.isAllowed = isAllowed;
    }

    @Override
    boolean isAllowed(VectorUse use) {
      thread.complete(Thread.currentThread());
      return isAllowed;
    }

    @Override
    int practise() {
      return ++batches < 3 ? 0 : Integer.MAX_VALUE;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void muchWorkHasAnotherThreadPractiseUntilVectorsPay(boolean isAllowed)
      throws InterruptedException {
    Simulated warmUp = new Simulated(isAllowed);
    assertThat(warmUp.hasEnded(1_000_000)).isFalse();
    assertThat(warmUp.thread).isNotDone();

    boolean unused = warmUp.hasEnded(Integer.MAX_VALUE);
    Thread thread = warmUp.thread.join();
    assertThat(thread).isNotSameAs(Thread.currentThread());
    thread.join();

    assertThat(warmUp.hasEnded(1)).isEqualTo(isAllowed);
    assertThat(warmUp.batches).isEqualTo(isAllowed ? 3 : 0);
  }
}
