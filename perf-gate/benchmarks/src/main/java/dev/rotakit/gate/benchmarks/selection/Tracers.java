package dev.rotakit.gate.benchmarks.selection;

import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import com.google.common.primitives.Ints;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.code.MethodName;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.run.Progress;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Traces on every processor, since nothing is being timed.
 *
 * @param enough a trace may end once one of these has run
 */
record Tracers(
    JmhSettings settings, Set<MethodName> enough, BooleanSupplier isOutOfTime, Progress progress) {
  /** What a JVM with no options is taken to need. */
  private static final long USUAL_MEMORY = 2L << 30;

  private static final Pattern HEAP = Pattern.compile("-Xm[sx](\\d{1,12})([kmgKMG]?)");

  /** Does the work for each benchmark, and returns when all is done. */
  void forEach(List<JmhSide> sides, String what, BiConsumer<JmhSide, Tracer> work) {
    int lanes =
        Ints.constrainToRange(
            (int) (Machine.memoryBytes() / USUAL_MEMORY),
            1,
            Runtime.getRuntime().availableProcessors());
    run(sides, lanes, what, work);
  }

  /**
   * For those that may have failed only because another had their port, their file or their memory.
   */
  void oneByOne(List<JmhSide> sides, String what, BiConsumer<JmhSide, Tracer> work) {
    run(
        sides,
        1,
        what,
        (side, tracer) -> {
          tracer.endJvm();
          work.accept(side, tracer);
        });
  }

  private void run(List<JmhSide> sides, int lanes, String what, BiConsumer<JmhSide, Tracer> work) {
    AtomicInteger next = new AtomicInteger();
    Semaphore room = new Semaphore(lanes, /* fair= */ true);
    TempFolder.Work<Integer> lane =
        folder -> {
          try (Tracer tracer = new Tracer(settings, enough, folder, isOutOfTime)) {
            for (int i = next.getAndIncrement(); i < sides.size(); i = next.getAndIncrement()) {
              int needed = lanesFor(sides.get(i), lanes);
              room.acquireUninterruptibly(needed);
              try {
                progress.update("%s: %s of %s traced".formatted(what, i, sides.size()));
                work.accept(sides.get(i), tracer);
                if (needed > 1) {
                  tracer.endJvm();
                }
              } finally {
                room.release(needed);
              }
            }
          }
          return 0;
        };
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Stream.generate(() -> CompletableFuture.runAsync(() -> TempFolder.during(lane), threads))
          .limit(Math.min(lanes, sides.size()))
          .toList()
          .forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
      throw e;
    } finally {
      next.set(sides.size());
      threads.shutdown();
    }
  }

  /** One with a large heap takes the room of several. */
  private int lanesFor(JmhSide side, int lanes) {
    double heap =
        settings.jvmArgsOf(side).all().stream()
            .map(HEAP::matcher)
            .filter(Matcher::matches)
            .mapToDouble(
                size ->
                    Long.parseLong(size.group(1))
                        * Math.pow(1024, " kmg".indexOf(Ascii.toLowerCase(size.group(2)))))
            .max()
            .orElse(0);
    return Ints.constrainToRange(
        (int) Math.ceil(1.25 * heap * lanes / (double) Machine.memoryBytes()), 1, lanes);
  }
}
