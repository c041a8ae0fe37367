package dev.rotakit.gate.benchmarks.selection;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What traced classes call, the JDK's among them. So it is on the boot class path, alone, and all
 * of it is public.
 */
public final class Probes {
  public static final byte IN_THE_SETUP = 1;
  public static final byte IN_THE_LOOP = 2;

  /** By the number of a method, when it last ran, or 0. One past the end fails the trace. */
  @SuppressWarnings("MutablePublicArray") // A probe can afford no more than an array.
  public static final byte[] HITS = new byte[1 << 20];

  private static byte now = IN_THE_SETUP;
  private static volatile @Nullable BiConsumer<Object, String> listener;

  private Probes() {}

  /** It stores only once, so that threads do not fight over the array. */
  public static void runs(int method) {
    if (HITS[method] != now) {
      HITS[method] = now;
    }
  }

  public static void startLoop() {
    now = IN_THE_LOOP;
  }

  public static void hook(Object subject, String name) {
    BiConsumer<Object, String> current = listener;
    if (current != null) {
      current.accept(subject, name);
    }
  }

  /** Starts a trace. */
  public static void reset(BiConsumer<Object, String> ofHooks) {
    Arrays.fill(HITS, (byte) 0);
    now = IN_THE_SETUP;
    listener = ofHooks;
  }

  /** In place of JMH's {@code Class.forName}, which would find the same class in every run. */
  public static Class<?> forName(String name) throws ClassNotFoundException {
    return Class.forName(name, true, ClassLoader.getSystemClassLoader());
  }
}
