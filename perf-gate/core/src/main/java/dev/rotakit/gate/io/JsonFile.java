package dev.rotakit.gate.io;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.google.common.base.Ascii;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** Reads and writes JSON. Jackson detects UTF-8, UTF-16 and byte-order marks. */
public final class JsonFile {

  private static final int MAX_DEPTH = 64;
  private static final Pattern JMH_TABLE =
      Pattern.compile("Benchmark\\W.*Mode\\W.*Score|# JMH version");

  static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .enable(
                      JsonReadFeature.ALLOW_JAVA_COMMENTS,
                      JsonReadFeature.ALLOW_YAML_COMMENTS,
                      JsonReadFeature.ALLOW_TRAILING_COMMA,
                      JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                  .build())
          .addModule(new Jdk8Module())
          .enable(
              MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES,
              MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();

  private final InputFile file;

  private JsonFile(InputFile file) {
    this.file = file;
  }

  public static Json read(Path path) {
    return read(InputFile.read(path));
  }

  public static Json read(InputFile file) {
    try {
      return new JsonFile(file).parse();
    } catch (IOException e) {
      throw BadInput.of(file.path, e);
    }
  }

  public static String format(Object value) {
    try {
      return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  public static byte[] gzipped(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      MAPPER.writeValue(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  private Json parse() throws IOException {
    try (JsonParser parser = MAPPER.createParser(file.bytes)) {
      try {
        JsonNode root = MAPPER.readTree(parser);
        if (root == null || parser.nextToken() != null) {
          throw syntaxError(
              parser, root == null ? "the file is empty" : "more text follows the JSON value");
        }
        return new Json(this, JsonPointer.empty(), root);
      } catch (StreamConstraintsException e) {
        throw syntaxError(
            parser,
            "past a limit (at most "
                + MAX_DEPTH
                + " levels of nesting): "
                + e.getOriginalMessage().replaceAll(", from `.*`", ""));
      } catch (JsonProcessingException e) {
        String cause = e.getOriginalMessage();
        throw syntaxError(
            parser,
            cause.contains("end-of-input")
                ? "the file is truncated"
                : cause.startsWith("Invalid UTF-8") ? cause + "; save the file as UTF-8" : cause);
      }
    }
  }

  private BadInput syntaxError(JsonParser parser, String cause) {
    String head = Ascii.truncate(file.text(), 4096, "");
    JsonLocation at = parser.currentLocation();
    return new BadInput(
        file.path
            + ", line "
            + at.getLineNr()
            + ", column "
            + at.getColumnNr()
            + ": "
            + (JMH_TABLE.matcher(head).find()
                ? "this is JMH's CSV or text output. Only compare reads those, and only with JMH's own headings; else run JMH with -rf json"
                : cause));
  }

  /** Trees keep no locations, so the rare error pays for a second pass. */
  String describe(JsonPointer place) {
    try (JsonParser parser = MAPPER.createParser(file.bytes)) {
      while (parser.nextToken() != null) {
        if (parser.getParsingContext().pathAsPointer().equals(place)) {
          return file.path
              + ", line "
              + parser.currentTokenLocation().getLineNr()
              + (place.matches() ? "" : ", at " + place);
        }
      }
      return file.path + ", at " + place;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
