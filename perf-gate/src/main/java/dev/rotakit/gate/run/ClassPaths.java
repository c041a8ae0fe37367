package dev.rotakit.gate.run;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import dev.rotakit.gate.io.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Reads the jars and folders that users name. */
public final class ClassPaths {
  private ClassPaths() {}

  /** Refuses what is neither a jar nor a folder, and makes the rest absolute. */
  public static Path checked(Path entry) {
    if (!Files.isDirectory(entry)) {
      try {
        new JarFile(entry.toFile()).close();
      } catch (IOException e) {
        throw new BadInput(
            entry
                + (Files.exists(entry)
                    ? ": not a readable jar: " + e.getMessage()
                    : ": no such jar or folder"),
            e);
      }
    }
    return entry.toAbsolutePath().normalize();
  }

  /** As a user would type it. */
  public static String fromHere(Path entry) {
    Path here = Path.of("").toAbsolutePath();
    return (entry.startsWith(here) && !entry.equals(here) ? here.relativize(entry) : entry)
        .toString();
  }

  public static URL[] urls(List<Path> classPath) {
    URL[] urls = new URL[classPath.size()];
    for (int i = 0; i < urls.length; i++) {
      try {
        urls[i] = classPath.get(i).toUri().toURL();
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }
    return urls;
  }

  /** Leaves no jar open. */
  public static byte[] read(URL file) throws IOException {
    URLConnection connection = file.openConnection();
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return in.readAllBytes();
    }
  }

  /** Compares every file, and classes without their debug information. */
  public static boolean areTheSame(List<Path> one, List<Path> other) throws IOException {
    return files(one, other).equals(files(other, one));
  }

  /** So that a comment, a moved line or {@code -g} makes no difference. */
  public static byte[] withoutDebugInformation(byte[] classFile) {
    ClassReader reader = new ClassReader(classFile);
    String self = reader.getClassName();
    ClassWriter stripped = new ClassWriter(0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, stripped) {
          /**
           * The compiler also lists the classes that only local variables name, with {@code -g}.
           */
          @Override
          public void visitInnerClass(
              String name, @Nullable String outer, @Nullable String inner, int access) {
            if (name.equals(self) || self.equals(outer)) {
              super.visitInnerClass(name, outer, inner, access);
            }
          }
        },
        ClassReader.SKIP_DEBUG);
    return stripped.toByteArray();
  }

  /** In class path order. What both share needs no reading, and stands as its path. */
  private static List<Object> files(List<Path> classPath, List<Path> other) throws IOException {
    List<Object> parts = new ArrayList<>();
    for (Path path : classPath) {
      if (other.contains(path)) {
        parts.add(path);
      } else if (Files.isDirectory(path)) {
        parts.add(digests(path));
      } else {
        parts.add(digestsOfJar(path));
      }
    }
    return parts;
  }

  private static Map<String, HashCode> digestsOfJar(Path path) throws IOException {
    try (JarFile jar = new JarFile(path.toFile());
        FileSystem entries = FileSystems.newFileSystem(path)) {
      Manifest manifest = jar.getManifest();
      if (manifest != null
          && manifest.getMainAttributes().containsKey(Attributes.Name.CLASS_PATH)) {
        throw new IOException(path + " brings in further jars");
      }
      return digests(entries.getPath("/"));
    }
  }

  private static Map<String, HashCode> digests(Path root) throws IOException {
    Map<String, HashCode> digests = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        digests.put(
            root.relativize(file).toString(),
            Hashing.sha256()
                .hashBytes(
                    file.toString().endsWith(".class") ? withoutDebugInformation(bytes) : bytes));
      }
    }
    return digests;
  }
}
