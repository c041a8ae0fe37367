package dev.rotakit.gate.benchmarks.selection;

import dev.rotakit.gate.code.Trace;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the system class loader while one benchmark runs, and notes what it is asked for.
 * Each benchmark gets a new one, so that static initialisers run again.
 */
final class TracingLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final JmhLoader jmh;
  private final BiConsumer<Trace.Event, String> note;

  /** Our own loader is its parent only so that the services of the JDK's tools are found. */
  TracingLoader(JmhLoader jmh, BiConsumer<Trace.Event, String> note) {
    super(jmh.getURLs(), TracingLoader.class.getClassLoader());
    this.jmh = jmh;
    this.note = note;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      try {
        return loaded != null ? loaded : getPlatformClassLoader().loadClass(name);
      } catch (ClassNotFoundException e) {
        return findClass(name);
      }
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String withSlashes = name.replace('.', '/');
    if (JmhLoader.isJmh(withSlashes)) {
      return jmh.loadClass(name);
    }
    note.accept(Trace.Event.LOADS, withSlashes);
    return super.findClass(name);
  }

  @Override
  public @Nullable URL getResource(String name) {
    note.accept(Trace.Event.LOOKS_UP, name);
    URL ofTheJdk = getPlatformClassLoader().getResource(name);
    return ofTheJdk != null ? ofTheJdk : findResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    note.accept(Trace.Event.LOOKS_UP, name);
    return atOnce(findResources(name));
  }

  /** The jars are then opened while the loader is on the stack, which tells who opens them. */
  static Enumeration<URL> atOnce(Enumeration<URL> lazy) {
    return Collections.enumeration(Collections.list(lazy));
  }
}
