package dev.rotakit.gate.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Fills Mustache templates, which escape every value by default. */
public final class Templates {
  private Templates() {}

  /** The name starts with the folder of its package, as in {@code report/page.mustache}. */
  public static String fill(String name, Object model) {
    StringWriter text = new StringWriter();
    new DefaultMustacheFactory("dev/rotakit/gate").compile(name).execute(text, model);
    return text.toString();
  }

  public static String resource(String path) {
    try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
