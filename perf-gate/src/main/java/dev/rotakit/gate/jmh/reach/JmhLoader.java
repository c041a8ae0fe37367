package dev.rotakit.gate.jmh.reach;

import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.jmh.harness.BenchmarkOptions;
import dev.rotakit.gate.run.ClassPaths;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Objects;
import java.util.regex.Pattern;

/** Loads a build's own JMH, once for all the benchmarks that a JVM traces. */
final class JmhLoader extends URLClassLoader {
  private static final Pattern JMH =
      Pattern.compile("org/openjdk/jmh/(annotations|infra|profile|results|runner|util)/.*");

  private final BuildFiles build;

  JmhLoader(URL[] classPath, BuildFiles build) {
    super(classPath, getPlatformClassLoader());
    this.build = build;
  }

  /** By a name with slashes. JMH's samples are benchmarks like any other. */
  static boolean isJmh(String name) {
    return name.startsWith("org/openjdk/") && JMH.matcher(name).matches();
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.equals(Probes.class.getName())) {
      return Probes.class;
    }
    byte[] bytes;
    try {
      if (name.equals(BriefRun.class.getName()) || name.equals(BenchmarkOptions.class.getName())) {
        String file = "/" + name.replace('.', '/') + ".class";
        bytes = ClassPaths.read(Objects.requireNonNull(getClass().getResource(file)));
      } else if (name.equals("org.openjdk.jmh.util.ClassUtils")) {
        bytes = Probes.withOurForName(build.classFile(name.replace('.', '/')).orElseThrow());
      } else {
        return super.findClass(name);
      }
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }
}
