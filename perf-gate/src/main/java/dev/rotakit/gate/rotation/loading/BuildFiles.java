package dev.rotakit.gate.rotation.loading;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.IOException;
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

/** Compares every file of two builds, and classes without their debug information. */
final class BuildFiles {
  private BuildFiles() {}

  static boolean areTheSame(Build one, Build other) throws IOException {
    return files(one, other).equals(files(other, one));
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
        byte[] bytes = Files.readAllBytes(file);
        digests.put(
            root.relativize(file).toString(),
            file.toString().endsWith(".class")
                ? ClassReferences.in(bytes).code()
                : Hashing.sha256().hashBytes(bytes));
      }
    }
    return digests;
  }
}
