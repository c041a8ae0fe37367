package dev.rotakit.gate.results;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotakit.gate.io.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a JMH row was measured. What the file does not say is empty, or 0.
 *
 * @param forks how many were asked for, as with the iterations of each
 */
public record Setup(Jvm jvm, long batchSize, String warmUp, int forks, int iterations) {
  /** Rows that differ here are not forks of one benchmark. */
  public record Jvm(
      String jdk, String name, String version, String path, Optional<List<String>> options) {}

  static Setup read(Json row) {
    return new Setup(
        new Jvm(
            text(row, "jdkVersion"),
            text(row, "vmName"),
            text(row, "vmVersion"),
            text(row, "jvm"),
            row.optional("jvmArgs").map(args -> words(args.node()))),
        Math.max(1, whole(row, "measurementBatchSize")),
        Stream.of(
                text(row, "warmupIterations").replaceFirst("\\.0$", ""),
                text(row, "warmupTime"),
                whole(row, "warmupBatchSize") > 1 ? text(row, "warmupBatchSize") + " calls" : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" x ")),
        (int) whole(row, "forks"),
        (int) whole(row, "measurementIterations"));
  }

  // Other tools write these members in their own ways, and no file is refused over them.

  private static String text(Json row, String key) {
    return row.optional(key).map(member -> member.node().asText()).orElse("");
  }

  private static long whole(Json row, String key) {
    return row.optional(key).map(member -> member.node().asLong()).orElse(0L);
  }

  private static List<String> words(JsonNode args) {
    List<String> words = new ArrayList<>();
    args.forEach(arg -> words.add(arg.asText()));
    return args.isValueNode() ? List.of(args.asText()) : words;
  }
}
