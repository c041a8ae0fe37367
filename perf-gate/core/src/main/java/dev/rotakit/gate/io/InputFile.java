package dev.rotakit.gate.io;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ByteSourceJsonBootstrapper;
import com.fasterxml.jackson.core.util.BufferRecycler;
import com.google.common.io.CharStreams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** The one place that reads users' files: within a limit, and unpacked if they are gzipped. */
public final class InputFile {
  public static final String UNREADABLE = "\ufffd";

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
      return new InputFile(
          path,
          GzipCompressorInputStream.matches(bytes, bytes.length) ? unpacked(bytes, path) : bytes);
    } catch (IOException e) {
      throw BadInput.of(path, e);
    }
  }

  /** One of ours that is about to be written there. */
  public static InputFile of(Path path, String text) {
    return new InputFile(path, text.getBytes(StandardCharsets.UTF_8));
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
   * UTF-8 or UTF-16, which Jackson tells apart as it does for JSON. A byte of another encoding
   * becomes {@link #UNREADABLE}, which keeps a table's columns in line.
   */
  public String text() {
    IOContext context =
        new IOContext(
            StreamReadConstraints.defaults(),
            StreamWriteConstraints.defaults(),
            ErrorReportConfiguration.defaults(),
            new BufferRecycler(),
            ContentReference.unknown(),
            false);
    ByteSourceJsonBootstrapper source =
        new ByteSourceJsonBootstrapper(context, bytes, 0, bytes.length);
    try {
      source.detectEncoding();
      return CharStreams.toString(source.constructReader());
    } catch (IOException e) {
      throw BadInput.of(path, e);
    }
  }

  public BadInput error(int line, String cause) {
    return new BadInput(path + ", line " + line + ": " + cause);
  }
}
