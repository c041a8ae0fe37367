package dev.rotakit.gate.benchmarks.selection;

import dev.rotakit.gate.benchmarks.harness.JmhOptions;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Loads a build's own JMH, once for all the benchmarks that a JVM traces. */
final class JmhLoader extends URLClassLoader {
  private static final Pattern JMH =
      Pattern.compile("org/openjdk/jmh/(annotations|infra|profile|results|runner|util)/.*");

  JmhLoader(URL[] classPath) {
    super(classPath, getPlatformClassLoader());
  }

  /** By a name with slashes. JMH's samples are benchmarks like any other. */
  static boolean isJmh(String name) {
    return name.startsWith("org/openjdk/") && JMH.matcher(name).matches();
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!name.equals(TracedRun.class.getName()) && !name.equals(JmhOptions.class.getName())) {
      return super.findClass(name);
    }
    String file = "/" + name.replace('.', '/') + ".class";
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream(file))) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    return TracingLoader.atOnce(super.findResources(name));
  }

  /** Is here to show in a stack. */
  @Override
  public @Nullable URL findResource(String name) {
    return super.findResource(name);
  }
}
