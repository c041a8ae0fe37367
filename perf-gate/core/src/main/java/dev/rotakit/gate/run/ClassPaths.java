package dev.rotakit.gate.run;

import dev.rotakit.gate.io.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;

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
    return Jvm.OURS.nameOf(entry);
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
}
