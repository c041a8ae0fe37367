package dev.rotakit.gate.rotations.loading;

import java.util.function.Supplier;

/** A provider may look for its own classes and services through the thread's context loader. */
public final class ContextLoader {
  private ContextLoader() {}

  public static <T> T during(ClassLoader loader, Supplier<T> loading) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return loading.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
