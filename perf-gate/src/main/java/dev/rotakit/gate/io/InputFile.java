package dev.rotakit.gate.io;

import com.google.common.base.Utf8;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The one place that reads users' files: within a limit, and unpacked if they are gzipped. */
public final class InputFile {
  private static final int MAX_MEBIBYTES = 64;

  final Path path;
  final byte[] bytes;

  private InputFile(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  public static InputFile read(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = withinLimit(in, path, "");
      return new InputFile(path, isGzip(bytes) ? unpacked(bytes, path) : bytes);
    } catch (IOException e) {
      throw BadInput.of(path, e);
    }
  }

  /** One of ours that is about to be written there. */
  public static InputFile of(Path path, String text) {
    return new InputFile(path, text.getBytes(StandardCharsets.UTF_8));
  }

  private static boolean isGzip(byte[] bytes) {
    return bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  private static byte[] unpacked(byte[] bytes, Path path) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return withinLimit(in, path, " once it is unpacked");
    } catch (IOException e) {
      throw new BadInput(path + ": the gzip file is truncated or damaged", e);
    }
  }

  private static byte[] withinLimit(InputStream in, Path path, String when) throws IOException {
    byte[] bytes = in.readNBytes((MAX_MEBIBYTES << 20) + 1);
    if (bytes.length > MAX_MEBIBYTES << 20) {
      throw new BadInput(path + ": larger than the limit of " + MAX_MEBIBYTES + " MiB" + when);
    }
    return bytes;
  }

  /**
   * UTF-16 or UTF-8, and else one character for each byte, which keeps a table's columns in line.
   */
  public String text() {
    int start = bytes.length < 2 ? -1 : ByteBuffer.wrap(bytes).getChar();
    Charset charset = StandardCharsets.UTF_8;
    if (start == 0xfeff || (start >= 0 && bytes[0] == 0)) {
      charset = StandardCharsets.UTF_16BE;
    } else if (start == 0xfffe || (start >= 0 && bytes[1] == 0)) {
      charset = StandardCharsets.UTF_16LE;
    } else if (!Utf8.isWellFormed(bytes)) {
      charset = StandardCharsets.ISO_8859_1;
    }
    String text = new String(bytes, charset);
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  public BadInput error(int line, String cause) {
    return new BadInput(path + ", line " + line + ": " + cause);
  }
}
