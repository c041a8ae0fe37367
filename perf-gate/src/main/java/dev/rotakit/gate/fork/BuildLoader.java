package dev.rotakit.gate.fork;

import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.results.Census;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.util.List;

/** Isolates a build. */
final class BuildLoader extends URLClassLoader {
  private static final String OUR_PACKAGE = "dev.rotakit.gate.";

  private static final List<Class<?>> SHARED = List.of(Driver.class, Census.Probe.class);

  BuildLoader(Build build) {
    super(new Build(build.classPath()).urls(), ClassLoader.getPlatformClassLoader());
  }

  Driver driver() {
    try {
      return loadClass(LoadedDriver.class.getName())
          .asSubclass(Driver.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load the driver", e);
    }
  }

  /** The harness is always today's, whatever the build contains. */
  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    for (Class<?> shared : SHARED) {
      if (name.equals(shared.getName())) {
        return shared;
      }
    }
    if (!name.startsWith(OUR_PACKAGE)) {
      return super.findClass(name);
    }
    try (InputStream in =
        Driver.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
      if (in == null) {
        return super.findClass(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
