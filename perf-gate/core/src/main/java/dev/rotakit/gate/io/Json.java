package dev.rotakit.gate.io;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A value that knows its place in a file, so that every complaint can name it. */
public record Json(JsonFile file, JsonPointer place, JsonNode node) {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  public BadInput error(String cause) {
    return new BadInput(file.describe(place) + ": " + cause);
  }

  /** The members of an object, under their names as written. */
  public Map<String, Json> members() {
    if (!node.isObject()) {
      throw error("expected an object");
    }
    Map<String, Json> members = new LinkedHashMap<>();
    node.properties()
        .forEach(
            e ->
                members.put(
                    e.getKey(), new Json(file, place.appendProperty(e.getKey()), e.getValue())));
    return members;
  }

  /** A member by name in any letter case. Null counts as absent. */
  public Optional<Json> optional(String key) {
    List<Json> found =
        members().entrySet().stream()
            .filter(e -> e.getKey().equalsIgnoreCase(key))
            .map(Map.Entry::getValue)
            .toList();
    if (found.size() > 1) {
      throw found.get(1).error("'" + key + "' is given twice");
    }
    return found.stream().filter(member -> !member.node.isNull()).findFirst();
  }

  public Json required(String key) {
    return optional(key).orElseThrow(() -> error("'" + key + "' is missing"));
  }

  /** Refuses whatever would otherwise be ignored: other keys, and nulls. */
  public void allowOnly(String... keys) {
    members()
        .forEach(
            (key, member) -> {
              if (Stream.of(keys).noneMatch(key::equalsIgnoreCase)) {
                throw member.error("unknown key '" + key + "'; known: " + String.join(", ", keys));
              }
              if (member.node.isNull()) {
                throw member.error("'" + key + "' is null; give it a value or leave it out");
              }
            });
  }

  /** Refuses a file from a later release rather than misread it. */
  public void requireVersion(int known) {
    Json version = required("version");
    if (version.number() != known) {
      throw version.error(
          "format version "
              + version.text()
              + " is not known; this release reads version "
              + known);
    }
  }

  public List<Json> elements() {
    if (!node.isArray()) {
      throw error("expected a list");
    }
    return IntStream.range(0, node.size())
        .mapToObj(i -> new Json(file, place.appendIndex(i), node.get(i)))
        .toList();
  }

  public String text() {
    if (!node.isValueNode() || node.isNull()) {
      throw error("expected a single value");
    }
    return node.asText();
  }

  /** NaN stands for unknown, which is all that JMH's "NaN", "+INF" and "-INF" tell us. */
  public double number() {
    if (node.isNull()) {
      return Double.NaN;
    }
    String text = Names.fold(text());
    if (node.isNumber() || DECIMAL.matcher(text).matches()) {
      double value = node.isNumber() ? node.doubleValue() : Double.parseDouble(text);
      return Double.isFinite(value) ? value : Double.NaN;
    }
    if (text.matches("nan|[+-]?inf(inity)?")) {
      return Double.NaN;
    }
    throw error("expected a number such as 1.5, not '" + text() + "'");
  }

  /** Binds it to a record, whose members are required unless they are {@link Omissible}. */
  public <T> T to(Class<T> type) {
    try {
      return JsonFile.MAPPER.treeToValue(node, type);
    } catch (JsonMappingException e) {
      JsonPointer at = place;
      for (JsonMappingException.Reference step : e.getPath()) {
        at =
            step.getFieldName() == null
                ? at.appendIndex(step.getIndex())
                : at.appendProperty(step.getFieldName());
      }
      String cause =
          e.getCause() instanceof BadInput bad
              ? bad.getMessage()
              : "this is missing, or has a value that it cannot have";
      throw new BadInput(file.describe(at) + ": " + cause, e);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Applies a parser to the text, and gives its complaint this place. */
  public <T> T as(Function<String, T> parser) {
    String text = text();
    try {
      return parser.apply(text);
    } catch (BadInput e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }
}
