package dev.rotakit.gate.results;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JvmOption;
import dev.rotakit.gate.io.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a JMH row was measured. What the file does not say is empty, or 0.
 *
 * @param forks how many were asked for, as with the iterations of each
 * @param isUnforked whether it ran in JMH's own JVM
 * @param isTable whether it was read from text or CSV, which have no raw data
 */
public record Setup(
    Jvm jvm,
    long batchSize,
    String warmUp,
    int forks,
    int iterations,
    String iterationTime,
    String jmhVersion,
    String machine,
    boolean isUnforked,
    boolean isTable) {
  /** Rows that differ here are not forks of one benchmark. */
  public record Jvm(
      String jdk, String name, String version, String path, Optional<List<String>> options) {}

  public static final Setup OF_A_TABLE =
      new Setup(new Jvm("", "", "", "", Optional.empty()), 1, "", 0, 0, "", "", "", false, true);

  static Setup read(Json row) {
    return new Setup(
        new Jvm(
            text(row, "jdkVersion"),
            text(row, "vmName"),
            text(row, "vmVersion"),
            text(row, "jvm"),
            row.optional("jvmArgs")
                .map(
                    args ->
                        words(args.node()).stream().map(JvmOption::withoutOutputPaths).toList())),
        Math.max(1, whole(row, "measurementBatchSize")),
        Stream.of(
                text(row, "warmupIterations").replaceFirst("\\.0$", ""),
                text(row, "warmupTime"),
                whole(row, "warmupBatchSize") > 1 ? text(row, "warmupBatchSize") + " calls" : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" x ")),
        (int) whole(row, "forks"),
        (int) whole(row, "measurementIterations"),
        text(row, "measurementTime"),
        text(row, "jmhVersion"),
        row.optional(Results.OUR_KEY).map(ours -> ours.node().path("machine").asText()).orElse(""),
        text(row, "forks").equals("0"),
        false);
  }

  Stream<String> options() {
    return jvm.options.stream().flatMap(List::stream);
  }

  /** With its options as one of our own files has them. */
  Setup withValuesHidden() {
    Optional<List<String>> hidden =
        jvm.options.map(
            all -> all.stream().map(JvmOption::hidden).map(JvmOption::withoutOutputPaths).toList());
    return new Setup(
        new Jvm(jvm.jdk, jvm.name, jvm.version, jvm.path, hidden),
        batchSize,
        warmUp,
        forks,
        iterations,
        iterationTime,
        jmhVersion,
        machine,
        isUnforked,
        isTable);
  }

  /** JMH does not record the machine, but the path of the JVM often gives its kind away. */
  public String system() {
    String path = Names.fold(jvm.path);
    if (path.contains("\\") || path.endsWith(".exe")) {
      return "Windows";
    }
    return path.contains("/contents/home/")
        ? "macOS"
        : path.matches("/(usr/lib|home|opt/hostedtoolcache)/.*") ? "Linux" : "";
  }

  public String architecture() {
    String path = Names.fold(jvm.path);
    return path.matches(".*(aarch64|arm64).*")
        ? "Arm"
        : path.matches(".*(x64|amd64|x86.64).*") ? "x86" : "";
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
