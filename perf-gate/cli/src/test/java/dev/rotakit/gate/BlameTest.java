package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin that fails in one cell of a fork is blamed there, and nowhere else. */
@Slow
class BlameTest {
  @TempDir Path folder;

  private Path plugin(String flaws) throws IOException {
    return Fixtures.plugin(
        folder.resolve("p"), "Mine", "mine", flaws + Fixtures.FLIP, "static int calls;");
  }

  private static String budget(String types) {
    return "{\"algorithm\": \"mine\", \"types\": [%s], \"sizes\": [256], \"maxMovesPerElement\": 3}"
        .formatted(types);
  }

  @Test
  void eachFlawCostsOnlyItsOwnCell() throws IOException {
    Path plugin =
        plugin(
            """
            String kind = s.getClass().getSimpleName();
            if (kind.startsWith("Float") && to == 64) Runtime.getRuntime().halt(0);
            while (kind.startsWith("Double") && to == 32) {}
            if (kind.startsWith("Char") && ++calls > 2000) throw new Error("late");
            if (kind.startsWith("Short")) return;
            """);
    Path budgets =
        Fixtures.budgets(
            folder.resolve("b.json"), budget("\"float\", \"double\", \"char\", \"int\""));
    JsonNode verdict =
        Cli.run(
                "gate",
                "--plugin",
                plugin,
                "--budgets",
                budgets,
                "--fork-timeout",
                "3s",
                "--out",
                folder,
                "--json")
            .exits(1)
            .json();
    List<String> said = new ArrayList<>();
    for (JsonNode finding : verdict.get("findings")) {
      said.add(finding.get("verdict").asText() + " " + finding.get("name").asText());
    }
    assertThat(said)
        .containsExactlyInAnyOrder(
            "unmeasured mine float 256B",
            "unmeasured mine double 256B",
            "unmeasured mine char 256B",
            "wrong mine short 512B",
            "within-budget mine int 256B");
  }

  @Test
  void aSweepWithACellThatCrashesWhileTimedStillTimesTheRestAndNeverReportsAPass()
      throws IOException {
    Path plugin =
        plugin(
            "if (to == 64 && s.elementBytes() == 4 && ++calls > 2000) Runtime.getRuntime().halt(0);");
    Cli sweep =
        Cli.run(
            "sweep",
            "--plugin",
            plugin,
            "--algorithms",
            "mine,guava",
            "--sizes",
            "256,1k",
            "--forks",
            1,
            "--out",
            folder);
    assertThat(sweep.exits(3).out())
        .containsPattern("guava +int +256B")
        .containsPattern("mine +int +1KiB")
        .doesNotContainPattern("mine +int +256B");
    assertThat(Cli.run("report", folder.resolve("results.json"), "--out", folder).exits(3).err())
        .contains("mine int 256B", "crashed");
  }

  @Test
  void aShardWhoseOnlyCellIsWrongMergesAndShardsWithOtherLimitsDoNot() throws IOException {
    Path plugin = plugin("if (to == 256 && s.elementBytes() == 1) return;");
    Path budgets = Fixtures.budgets(folder.resolve("b.json"), budget("\"int\", \"byte\""));
    Path looser =
        Fixtures.budgets(folder.resolve("c.json"), budget("\"int\", \"byte\"").replace("3}", "4}"));
    Path first = shard(plugin, budgets, "1/2", 0);
    assertThat(
            Cli.run("report", first, shard(plugin, budgets, "2/2", 1), "--out", folder)
                .exits(1)
                .out())
        .contains("FAILED: 1 wrong, 1 within-budget");
    Cli.run("report", first, shard(plugin, looser, "2/2", 1), "--out", folder).isRefused("limits");
  }

  private Path shard(Path plugin, Path budgets, String shard, int exitCode) {
    Path out = folder.resolve(shard);
    Cli.run("gate", "--plugin", plugin, "--budgets", budgets, "--shard", shard, "--out", out)
        .exits(exitCode);
    return out.resolve("results.json");
  }
}
