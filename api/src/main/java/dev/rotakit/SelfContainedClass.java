package dev.rotakit;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a public class that has no state and names no class beyond itself, the JDK and this
 * package. A second definition of such a class behaves exactly like the first.
 */
final class SelfContainedClass {
  /** Not spelt out, since shading moves the package. */
  private static final String OUR_FOLDER =
      Sequence.class.getName().replace('.', '/').replaceFirst("[^/]*$", "");

  private static final Pattern SHARED_CLASS =
      Pattern.compile("(\\[+L)?(java/.*|" + Pattern.quote(OUR_FOLDER) + "\\w+;?)|\\[+.");

  private final String name;
  private final byte[] bytes;
  private final ProtectionDomain domain;

  private SelfContainedClass(Class<?> type, byte[] bytes) {
    this.name = type.getName();
    this.bytes = bytes;
    this.domain = new ProtectionDomain(new CodeSource(location(type), (CodeSigner[]) null), null);
  }

  /**
   * Coverage agents pass over a class that has no location. The original's domain, and even the
   * handler of its URL, could keep its loader alive, so the location is rebuilt from text.
   */
  private static @Nullable URL location(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      return source == null || source.getLocation() == null
          ? null
          : URI.create(source.getLocation().toExternalForm().replace(" ", "%20")).toURL();
    } catch (IllegalArgumentException | MalformedURLException e) {
      return null;
    }
  }

  static Optional<SelfContainedClass> of(Class<?> type) {
    String path = type.getName().replace('.', '/');
    try (InputStream in = type.getResourceAsStream("/" + path + ".class")) {
      if (in == null || !isStateless(type)) {
        return Optional.empty();
      }
      byte[] bytes = in.readAllBytes();
      return standsAlone(path, bytes)
          ? Optional.of(new SelfContainedClass(type, bytes))
          : Optional.empty();
    } catch (IOException | LinkageError | SecurityException e) {
      return Optional.empty(); // Copies are only an optimisation.
    }
  }

  private static boolean isStateless(Class<?> type) {
    int constant = Modifier.STATIC | Modifier.FINAL;
    return Modifier.isPublic(type.getModifiers())
        && type.getSuperclass() == Object.class
        && Arrays.stream(type.getDeclaredFields())
            .allMatch(f -> (f.getModifiers() & constant) == constant)
        && Arrays.stream(type.getDeclaredMethods())
            .noneMatch(m -> Modifier.isNative(m.getModifiers()));
  }

  /** Walks the constant pool (JVMS 4.4) for a static initialiser or a foreign class. */
  private static boolean standsAlone(String path, byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    in.skipNBytes(8);
    String[] texts = new String[in.readUnsignedShort()];
    List<Integer> classes = new ArrayList<>();
    int index = 1;
    while (index < texts.length) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts[index] = in.readUTF();
        case 7 -> classes.add(in.readUnsignedShort());
        case 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> in.skipNBytes(8);
        default -> throw new IOException("unknown constant pool tag " + tag);
      }
      index += tag == 5 || tag == 6 ? 2 : 1;
    }
    return !Arrays.asList(texts).contains("<clinit>")
        && classes.stream()
            .map(i -> texts[i])
            .allMatch(c -> c.equals(path) || SHARED_CLASS.matcher(c).matches());
  }

  /** Empty where classes cannot be defined at run time, or the constructor is not public. */
  Optional<RotationAlgorithm> instantiateCopy() {
    try {
      Class<?> copy = new CopyLoader().define(name, bytes, domain);
      return Optional.of(copy.asSubclass(RotationAlgorithm.class).getConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      return Optional.empty();
    }
  }

  /** A child of our loader and not of the plugin's, which a cached copy would keep alive. */
  private static final class CopyLoader extends ClassLoader {
    CopyLoader() {
      super(Sequence.class.getClassLoader());
    }

    Class<?> define(String name, byte[] bytes, ProtectionDomain domain) {
      return defineClass(name, bytes, 0, bytes.length, domain);
    }
  }
}
