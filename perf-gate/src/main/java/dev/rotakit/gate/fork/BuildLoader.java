package dev.rotakit.gate.fork;

import dev.rotakit.gate.plan.Build;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Isolates a build. One that brings its own API, as an earlier rotakit.jar does, runs on that API,
 * so that a slowdown there is measured too. Any other runs on ours.
 */
final class BuildLoader extends URLClassLoader {
  private static final String OUR_PACKAGE = "dev.rotakit.gate.";

  BuildLoader(Build build) {
    super(path(build), ClassLoader.getPlatformClassLoader());
  }

  private static URL[] path(Build build) {
    List<Path> paths = new ArrayList<>(build.paths());
    if (!build.contains("dev/rotakit/Rotator.class")) {
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(Path::of)
          .forEach(paths::add);
    }
    return new Build(paths).urls();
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
    if (name.equals(Driver.class.getName())) {
      return Driver.class;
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
