package dev.rotakit.gate.rotations.loading;

import dev.rotakit.RotationAlgorithm;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives a plugin what its application would: the JDK, the API, the built-ins and the files of its
 * build. Our own libraries stay hidden, or a plugin that forgot to ship one would pass.
 */
public final class PluginLoader extends URLClassLoader {
  private static final Pattern OFFERED =
      Pattern.compile(
          "dev/rotakit/(internal/|plugins/)?[^/]+|" + Pattern.quote(Build.SERVICE_FILE));

  /** The API and the built-ins as this process has them. */
  private static final class Shared extends ClassLoader {
    private static final ClassLoader OURS = PluginLoader.class.getClassLoader();

    Shared() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      return isOffered(fileOf(name)) ? OURS.loadClass(name) : super.findClass(name);
    }

    @Override
    protected @Nullable URL findResource(String name) {
      return isOffered(name) ? OURS.getResource(name) : null;
    }

    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
      return isOffered(name) ? OURS.getResources(name) : Collections.emptyEnumeration();
    }
  }

  private final URLClassLoader given;
  private final ProviderModule module;

  private PluginLoader(Build build, List<Path> searched, ClassLoader parent) {
    super(new Build(searched).urls(), parent);
    given = new URLClassLoader(build.urls(), null);
    module = new ProviderModule(build.moduleOnlyProviders());
    module.defineIn(this);
  }

  /** Its algorithms are this process's {@link RotationAlgorithm}s. */
  public static PluginLoader sharingOurApi(Build build) {
    return new PluginLoader(build, build.paths(), new Shared());
  }

  /** Shares no class but the JDK's. The build's classes hide ours of the same name. */
  public static PluginLoader isolated(Build build) {
    return new PluginLoader(build, build.classPath(), getPlatformClassLoader());
  }

  /** Creates one of {@link Build#providerClasses} as a service loader would. */
  public Object instantiate(String provider) throws ReflectiveOperationException {
    String standIn = ProviderModule.standInFor(provider);
    return module.has(standIn)
        ? loadClass(standIn).getMethod(ProviderModule.FACTORY).invoke(null)
        : loadClass(provider).getConstructor().newInstance();
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (module.has(name)) {
      byte[] bytes = module.classFile(name, this);
      return defineClass(name, bytes, 0, bytes.length);
    }
    if (!isVisible(fileOf(name))) {
      throw new ClassNotFoundException(name);
    }
    return super.findClass(name);
  }

  @Override
  protected @Nullable Class<?> findClass(@Nullable String moduleName, String name) {
    try {
      return findClass(name);
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  @Override
  public @Nullable URL findResource(String name) {
    return isOffered(name) ? super.findResource(name) : given.findResource(name);
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    return isOffered(name) ? super.findResources(name) : given.findResources(name);
  }

  @Override
  public void close() throws IOException {
    given.close();
    super.close();
  }

  private boolean isVisible(String file) {
    return isOffered(file) || given.findResource(file) != null;
  }

  private static boolean isOffered(String file) {
    return OFFERED.matcher(file).matches();
  }

  private static String fileOf(String className) {
    return className.replace('.', '/') + ".class";
  }
}
