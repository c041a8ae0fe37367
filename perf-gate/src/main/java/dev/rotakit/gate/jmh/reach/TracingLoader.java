package dev.rotakit.gate.jmh.reach;

import dev.rotakit.gate.code.Trace;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Loads one benchmark's classes with their probes, and notes what it is asked for. Each benchmark
 * gets a new one, so that static initialisers run again.
 */
final class TracingLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final JmhLoader jmh;
  private final Function<String, Optional<byte[]>> probed;
  private final Set<String> classes = ConcurrentHashMap.newKeySet();
  private final Set<String> resources = ConcurrentHashMap.newKeySet();

  TracingLoader(JmhLoader jmh, Function<String, Optional<byte[]>> probed) {
    super(jmh.getURLs(), getPlatformClassLoader());
    this.jmh = jmh;
    this.probed = probed;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String withSlashes = name.replace('.', '/');
    if (JmhLoader.isJmh(withSlashes) || name.equals(Probes.class.getName())) {
      return jmh.loadClass(name);
    }
    classes.add(withSlashes);
    byte[] bytes = probed.apply(withSlashes).orElseThrow(() -> new ClassNotFoundException(name));
    return defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  public @Nullable URL findResource(String name) {
    resources.add(name);
    return super.findResource(name);
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    resources.add(name);
    return super.findResources(name);
  }

  Trace trace() {
    return new Trace(Probes.takeHits(), Set.copyOf(classes), Set.copyOf(resources));
  }
}
