package dev.rotakit.gate.rotations.timing;

import com.google.common.util.concurrent.ForwardingExecutorService;
import com.google.common.util.concurrent.MoreExecutors;
import java.util.List;
import java.util.concurrent.ExecutorService;

/**
 * Has JMH run each iteration on its main thread. Waking a worker for each turn would move the work
 * between processors and their caches, and on a busy machine take far longer than the turn.
 */
public final class SameThreadExecutor extends ForwardingExecutorService {
  /** For the fork's JVM. */
  public static final List<String> OPTIONS =
      List.of(
          "-Djmh.executor=CUSTOM", "-Djmh.executor.class=" + SameThreadExecutor.class.getName());

  private final ExecutorService direct = MoreExecutors.newDirectExecutorService();

  /** JMH asks for this constructor. */
  public SameThreadExecutor(int threads, String name) {}

  @Override
  protected ExecutorService delegate() {
    return direct;
  }
}
