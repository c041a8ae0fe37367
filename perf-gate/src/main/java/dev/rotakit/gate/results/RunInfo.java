package dev.rotakit.gate.results;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.plan.Shard;

/**
 * What reproduces a run, and what lets its shards find each other.
 *
 * @param plan the same for every shard of one sweep or gate
 * @param judged whether a verdict file belongs to the results
 */
public record RunInfo(
    String command,
    long seed,
    String machine,
    String jdk,
    String started,
    String plan,
    Shard shard,
    boolean judged) {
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
        json.required("judged").node().asBoolean());
  }

  public ObjectNode toJson() {
    return JsonNodeFactory.instance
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
  }
}
