package dev.rotakit.gate.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JvmOption;
import dev.rotakit.gate.io.Omissible;
import dev.rotakit.gate.io.Secrets;
import java.util.List;
import java.util.Optional;

/**
 * What reproduces a run, and what lets its shards find each other.
 *
 * @param plan the same for every shard of one sweep or gate
 * @param judged whether a verdict file belongs to the results
 * @param jvmArgs what the user passed on to the forks
 * @param exitCode how the run ended, which a stored file may lack
 */
@JsonPropertyOrder("version")
public record RunInfo(
    String command,
    long seed,
    String machine,
    String jdk,
    String started,
    String plan,
    Shard shard,
    boolean judged,
    @Omissible List<String> jvmArgs,
    @Omissible Optional<Integer> exitCode) {
  private static final int VERSION = 1;

  public static RunInfo read(Json json) {
    json.requireVersion(VERSION);
    return json.to(RunInfo.class);
  }

  @JsonProperty
  int version() {
    return VERSION;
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
}
