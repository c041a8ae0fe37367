package dev.rotakit.gate.rotations.driver;

import dev.rotakit.Rotator;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.loading.PluginLoader;
import java.net.URLClassLoader;
import java.util.List;

/** A copy of today's driver and references, linked against the API of one build. */
final class DriverLoader extends URLClassLoader {
  private static final String API = Rotator.class.getPackageName();
  private static final List<Class<?>> SHARED = List.of(Driver.class, ExactCosts.Probe.class);

  private final ClassLoader plugins;

  DriverLoader(Build build) {
    super(new Build(Build.BUILT_IN.classPath()).urls(), getPlatformClassLoader());
    plugins = PluginLoader.isolated(build);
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

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    for (Class<?> shared : SHARED) {
      if (name.equals(shared.getName())) {
        return shared;
      }
    }
    boolean isApi = name.startsWith(API) && name.lastIndexOf('.') == API.length();
    return isApi ? plugins.loadClass(name) : super.findClass(name);
  }
}
