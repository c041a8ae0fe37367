package dev.rotakit;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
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
    try {
      byte[] bytes = classFile(type);
      return obstacle(type, bytes) == null
          ? Optional.of(new SelfContainedClass(type, bytes))
          : Optional.empty();
    } catch (IOException | LinkageError | SecurityException e) {
      return Optional.empty(); // Copies are only an optimisation.
    }
  }

  /** Why the class cannot be copied, in words that follow "since". */
  static Optional<String> obstacle(Class<?> type) {
    try {
      String found = obstacle(type, classFile(type));
      if (found != null) {
        return Optional.of(found);
      }
      return Arrays.stream(type.getConstructors()).anyMatch(c -> c.getParameterCount() == 0)
          ? Optional.empty()
          : Optional.of("it has no public constructor without arguments");
    } catch (IOException | LinkageError | SecurityException e) {
      return Optional.of("it cannot be inspected: " + e);
    }
  }

  private static byte[] classFile(Class<?> type) throws IOException {
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream(file)) {
      if (in == null) {
        throw new FileNotFoundException(file);
      }
      return in.readAllBytes();
    }
  }

  private static @Nullable String obstacle(Class<?> type, byte[] bytes) throws IOException {
    if (!Modifier.isPublic(type.getModifiers())) {
      return "it is not public";
    }
    if (type.getSuperclass() != Object.class) {
      return "it extends " + type.getSuperclass();
    }
    int constant = Modifier.STATIC | Modifier.FINAL;
    for (Field field : type.getDeclaredFields()) {
      if ((field.getModifiers() & constant) != constant) {
        return "it has the field " + field.getName();
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isNative(method.getModifiers())) {
        return "it has the native method " + method.getName();
      }
    }
    return obstacleInConstants(type.getName().replace('.', '/'), bytes);
  }

  /** Walks the constant pool (JVMS 4.4) for a static initialiser or a foreign class. */
  private static @Nullable String obstacleInConstants(String path, byte[] bytes)
      throws IOException {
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
    if (Arrays.asList(texts).contains("<clinit>")) {
      return Arrays.asList(texts).contains("$assertionsDisabled")
          ? "it has an assert, which adds a static initialiser"
          : "it has a static initialiser, or a constant that needs one";
    }
    for (int entry : classes) {
      if (!texts[entry].equals(path) && !SHARED_CLASS.matcher(texts[entry]).matches()) {
        return "it names the class " + texts[entry].replace('/', '.');
      }
    }
    return null;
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
