package dev.rotakit.gate.rotation.loading;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells whether all that an algorithm can reach is the same in two builds: the classes that its
 * provider and the API name, and those that they name. If one of them looks anything up by name,
 * every file of the builds must be the same. In doubt, the answer is no.
 */
public final class ReachableCode {
  private static final List<String> ENTRY_POINTS =
      List.of("dev/rotakit/Rotator", "dev/rotakit/RotationAlgorithms", "dev/rotakit/Moves");

  /** The API's own look-ups find the provider, which is where we start. */
  private static final Pattern API = Pattern.compile("dev/rotakit/[^/]+");

  private ReachableCode() {}

  public static boolean isIdentical(String provider, Build before, Build after) {
    Queue<String> pending = new ArrayDeque<>(ENTRY_POINTS);
    String root = provider.replace('.', '/');
    pending.add(root);
    // A factory may have set the algorithm up.
    Stream.of(before, after)
        .flatMap(build -> build.moduleOnlyProviders().stream())
        .forEach(factory -> pending.add(factory.replace('.', '/')));
    Set<String> seen = new HashSet<>(pending);
    boolean looksUpByName = false;
    try (URLClassLoader old = PluginLoader.isolated(before);
        URLClassLoader now = PluginLoader.isolated(after)) {
      while (!pending.isEmpty()) {
        String name = pending.remove();
        byte[] bytes = classFile(now, name);
        if (!Arrays.equals(bytes, classFile(old, name))) {
          return false;
        }
        if (bytes.length > 0) {
          ClassReferences found = ClassReferences.in(bytes);
          looksUpByName |=
              found.looksUpByName() && (name.equals(root) || !API.matcher(name).matches());
          found.classes().stream().filter(seen::add).forEach(pending::add);
        }
      }
      return !looksUpByName || files(before, after).equals(files(after, before));
    } catch (IOException | RuntimeException e) {
      return false; // Such as a class file that is newer than our reader.
    }
  }

  /** Empty for a class that the build lacks, as it does the JDK's. */
  private static byte[] classFile(URLClassLoader build, String name) throws IOException {
    if (build.findResource(name + ".class") == null) {
      return new byte[0];
    }
    try (InputStream in = build.getResourceAsStream(name + ".class")) {
      return in.readAllBytes();
    }
  }

  /** In class path order. What both builds share needs no reading, and stands as its path. */
  private static List<Object> files(Build build, Build other) throws IOException {
    List<Object> parts = new ArrayList<>();
    for (Path path : build.classPath()) {
      if (other.classPath().contains(path)) {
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
        digests.put(
            root.relativize(file).toString(), Hashing.sha256().hashBytes(Files.readAllBytes(file)));
      }
    }
    return digests;
  }
}
