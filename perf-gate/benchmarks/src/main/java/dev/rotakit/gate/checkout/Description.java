package dev.rotakit.gate.checkout;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/**
 * What a build tool has said of one module, through our Maven extension or {@code modules.gradle}.
 * It is a properties file, and each value is a list whose items end in a zero character.
 */
record Description(Properties properties) {
  static final String FOLDER = "described";

  static List<Description> allIn(Path scratch) throws IOException {
    List<Description> all = new ArrayList<>();
    for (Path name : Folders.files(Files.createDirectories(scratch.resolve(FOLDER)))) {
      try (InputStream in = Files.newInputStream(scratch.resolve(FOLDER).resolve(name))) {
        Properties properties = new Properties();
        properties.load(in);
        all.add(new Description(properties));
      }
    }
    return all;
  }

  List<String> texts(String key) {
    List<String> items = Splitter.on('\0').splitToList(properties.getProperty(key, ""));
    return items.subList(0, items.size() - 1);
  }

  Optional<Path> path(String key) {
    return texts(key).stream().findFirst().map(Path::of);
  }

  /** Build tools also list folders that they had nothing to put in. */
  List<Path> classPath(String key) {
    return texts(key).stream()
        .map(text -> Path.of(text).normalize())
        .filter(
            entry ->
                Files.isDirectory(entry)
                    || (Files.exists(entry) && entry.toString().endsWith(".jar")))
        .toList();
  }
}
