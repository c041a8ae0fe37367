package dev.rotakit;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The text of an application's profile, and where it came from. */
record ProfileSource(String origin, String text) {
  private static final String PROPERTY = "rotakit.profile";
  private static final int MOST_BYTES = 1 << 20;

  /** The file that the system property names, or else the loader's resource, or else null. */
  static @Nullable ProfileSource find(@Nullable ClassLoader loader, Scope scope) {
    String file = System.getProperty(PROPERTY, "");
    if (!file.isBlank()) {
      try (InputStream in = new FileInputStream(file)) {
        return read(file, in);
      } catch (IOException e) {
        throw unreadable(file + " (system property " + PROPERTY + ")", e);
      }
    }
    try {
      URL resource =
          ProfileResources.choose(
              loader == null ? ClassLoader.getSystemClassLoader() : loader, scope);
      return resource == null ? null : read(resource);
    } catch (IOException e) {
      throw unreadable(ProfileResources.NAME, e);
    }
  }

  private static ProfileSource read(URL resource) {
    try {
      URLConnection connection = resource.openConnection();
      connection.setUseCaches(false); // A cached jar would stay open after it is undeployed.
      try (InputStream in = connection.getInputStream()) {
        return read(resource.toString(), in);
      }
    } catch (IOException e) {
      throw unreadable(resource.toString(), e);
    }
  }

  private static ProfileSource read(String origin, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new IOException("it is over 1 MiB, which no profile is");
    }
    // A file that was joined from several has a byte-order mark on later lines too.
    return new ProfileSource(origin, new String(bytes, charsetOf(bytes)).replace("\uFEFF", ""));
  }

  /** Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if (bytes[0] == (byte) 0xFE || bytes[0] == 0) {
      return UTF_16BE;
    }
    return bytes[0] == (byte) 0xFF || bytes[1] == 0 ? UTF_16LE : UTF_8;
  }

  private static IllegalArgumentException unreadable(String origin, IOException cause) {
    return new IllegalArgumentException(
        "Cannot read the profile " + origin + ": " + cause.getMessage(), cause);
  }

  IllegalArgumentException error(int line, String reason, @Nullable Throwable cause) {
    return new IllegalArgumentException(
        "Profile " + origin + ", line " + line + ": " + reason, cause);
  }
}
