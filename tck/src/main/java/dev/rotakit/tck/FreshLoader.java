package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.util.Map;

/** Defines a plugin and its libraries anew, so that their static state is as at the first call. */
final class FreshLoader extends ClassLoader {
  private static final String API = RotationAlgorithm.class.getPackageName();

  private final Map<String, byte[]> classFiles;

  private FreshLoader(ClassLoader original, Map<String, byte[]> classFiles) {
    super(original);
    this.classFiles = classFiles;
  }

  /**
   * A new instance of a new definition of the class.
   *
   * @param classFiles a cache, for the next call
   */
  static RotationAlgorithm instantiate(Class<?> type, Map<String, byte[]> classFiles) {
    try {
      Constructor<? extends RotationAlgorithm> constructor =
          new FreshLoader(type.getClassLoader(), classFiles)
              .loadClass(type.getName())
              .asSubclass(RotationAlgorithm.class)
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> known = findLoadedClass(name);
    if (known != null) {
      return known;
    }
    Class<?> original = getParent().loadClass(name);
    byte[] bytes = classFiles.computeIfAbsent(name, unused -> classFile(original));
    // Without a code source, a coverage agent leaves it alone.
    return bytes.length == 0 ? original : defineClass(name, bytes, 0, bytes.length);
  }

  /** Empty for a class that has to stay the same. */
  private static byte[] classFile(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    if (loader == null
        || loader == getPlatformClassLoader()
        || type.getName().startsWith("jdk.")
        || type.getPackageName().equals(API)
        || type.getPackageName().equals(API + ".internal")) {
      return new byte[0];
    }
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in == null ? new byte[0] : in.readAllBytes();
    } catch (IOException e) {
      return new byte[0];
    }
  }
}
