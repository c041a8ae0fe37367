package dev.rotakit.gate.rotations.tune;

import dev.rotakit.Rotator;
import dev.rotakit.gate.rotations.loading.ContextLoader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads profiles as the library does. */
public final class Profiles {
  private Profiles() {}

  /** The preferred rotator of a new application that has this file. */
  public static Rotator following(Path file) {
    System.setProperty("rotakit.profile", file.toString());
    try {
      ClassLoader application = new URLClassLoader(new URL[0], Rotator.class.getClassLoader());
      return ContextLoader.during(application, Rotator::preferred);
    } finally {
      System.clearProperty("rotakit.profile");
    }
  }

  static Rotator following(String text) {
    try {
      Path file = Files.writeString(Files.createTempFile("profile", ".properties"), text);
      try {
        return following(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
