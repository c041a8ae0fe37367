package dev.rotakit.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The one parser of {@code name[:option=value]...}.
 *
 * @param name in lower case
 * @param pairs as they were written
 */
public record AlgorithmSpec(String name, List<String> pairs) {
  /** Takes any text, since only the algorithm knows what is valid. */
  public static AlgorithmSpec parse(String text) {
    List<String> parts = List.of(text.strip().split(":", -1));
    return new AlgorithmSpec(
        parts.get(0).strip().toLowerCase(Locale.ROOT), parts.subList(1, parts.size()));
  }

  /** The value of each option. Refuses one that is unknown, repeated or without a value. */
  public Map<String, String> options(Set<String> known) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : pairs) {
      String[] keyAndValue = pair.split("=", 2);
      String key = keyAndValue[0].strip();
      if (!known.contains(key)) {
        throw new IllegalArgumentException(
            "Unknown option '%s' of %s. Known: %s."
                .formatted(
                    key, name, known.isEmpty() ? "none" : String.join(", ", new TreeSet<>(known))));
      }
      if (keyAndValue.length < 2 || values.put(key, keyAndValue[1].strip()) != null) {
        throw new IllegalArgumentException(
            "Give option '" + key + "' of " + name + " once, as " + key + "=value");
      }
    }
    return Collections.unmodifiableMap(values);
  }

  @Override
  public String toString() {
    return pairs.isEmpty() ? name : name + ":" + String.join(":", pairs);
  }
}
