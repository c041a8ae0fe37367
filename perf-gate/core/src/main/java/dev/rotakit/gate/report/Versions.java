package dev.rotakit.gate.report;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Versions that the build wrote down. */
public final class Versions {
  private Versions() {}

  public static String of(String component) {
    Properties versions = new Properties();
    try {
      versions.load(new StringReader(Templates.resource("versions.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return versions.getProperty(component, "unknown");
  }
}
