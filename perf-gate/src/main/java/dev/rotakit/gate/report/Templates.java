package dev.rotakit.gate.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Fills the Mustache templates beside this class, which escape every value by default. */
final class Templates {
  private Templates() {}

  static String fill(String name, Object model) {
    StringWriter text = new StringWriter();
    new DefaultMustacheFactory("dev/rotakit/gate/report").compile(name).execute(text, model);
    return text.toString();
  }

  static String resource(String path) {
    try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
