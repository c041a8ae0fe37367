package dev.rotakit.gate.results;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.JvmOption;
import dev.rotakit.gate.io.Secrets;
import java.util.List;
import java.util.Optional;

/**
 * What reproduces a run, and what lets its shards find each other.
 *
 * @param plan the same for every shard of one sweep or gate
 * @param judged whether a verdict file belongs to the results
 * @param jvmArgs what the user passed on to the forks
 * @param exitCode how the run ended; the first release did not record it
 */
public record RunInfo(
    String command,
    long seed,
    String machine,
    String jdk,
    String started,
    String plan,
    Shard shard,
    boolean judged,
    List<String> jvmArgs,
    Optional<Integer> exitCode) {
  private static final int VERSION = 1;

  public static RunInfo read(Json json) {
    json.requireVersion(VERSION);
    return new RunInfo(
        json.required("command").text(),
        json.required("seed").node().asLong(),
        json.required("machine").text(),
        json.required("jdk").text(),
        json.required("started").text(),
        json.required("plan").text(),
        json.required("shard").as(Shard::parse),
        json.required("judged").node().asBoolean(),
        json.optional("jvmArgs").stream()
            .flatMap(a -> a.elements().stream())
            .map(Json::text)
            .toList(),
        json.optional("exitCode").map(code -> (int) code.number()));
  }

  public RunInfo without(Secrets secrets) {
    return new RunInfo(
        secrets.hiddenIn(command),
        seed,
        machine,
        jdk,
        started,
        plan,
        shard,
        judged,
        jvmArgs.stream().map(JvmOption::hidden).toList(),
        exitCode);
  }

  public ObjectNode toJson() {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("version", VERSION)
            .put("command", command)
            .put("seed", seed)
            .put("machine", machine)
            .put("jdk", jdk)
            .put("started", started)
            .put("plan", plan)
            .put("shard", shard.toString())
            .put("judged", judged);
    if (!jvmArgs.isEmpty()) {
      json.set("jvmArgs", JsonFile.tree(jvmArgs));
    }
    exitCode.ifPresent(code -> json.put("exitCode", code));
    return json;
  }
}
