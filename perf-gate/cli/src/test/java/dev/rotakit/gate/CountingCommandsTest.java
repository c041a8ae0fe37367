package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotakit.RotationAlgorithms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountingCommandsTest {
  @TempDir Path folder;

  @Test
  void listShowsOptionsAndOrigin() throws IOException {
    Path plugin = Fixtures.plugin(folder, "Flip", "flip", Fixtures.FLIP);
    assertThat(Cli.run("list", "--plugin", plugin).exits(0).out())
        .contains(":buffer=", "built-in")
        .containsPattern("flip +" + Pattern.quote(plugin.toString()));
  }

  @Test
  void twoProvidersOfOneNameAreBothNamed() throws IOException {
    Cli.run(
            "list",
            "--plugin",
            Fixtures.plugin(folder.resolve("first"), "A", "same", ""),
            "--plugin",
            Fixtures.plugin(folder.resolve("second"), "B", "same", ""))
        .isRefused("first", "second");
  }

  @Test
  void movesForOneShift() throws IOException {
    JsonNode counted =
        Cli.run(
                "moves",
                "--algorithm",
                "block-cycle:buffer=1",
                "--length",
                21,
                "--shift",
                8,
                "--json")
            .exits(0)
            .json();
    assertThat(List.of(counted.get("moves").asInt(), counted.get("optimum").asInt()))
        .containsExactly(58, 22);
    assertThat(
            Cli.run("moves", "--algorithm", "jdk-collections", "--length", 9, "--shift", 2).out())
        .contains("portable path only");
  }

  @Test
  void theLeagueTableStartsWithTheOptimum() throws IOException {
    JsonNode league = Cli.run("moves", "--length", 100, "--json").exits(0).json();
    assertThat(league).hasSize(RotationAlgorithms.all().size());
    assertThat(league.get(0).get("algorithm").asText()).isEqualTo("dolphin");
    assertThat(league.get(0).get("mean").asDouble())
        .isCloseTo(league.get(0).get("optimum").asDouble(), within(1e-9));
    assertThat(league.get(0).get("worstShift").asInt()).isEqualTo(50);
    assertThat(Cli.run("moves", "--algorithm", "tower", "--length", 5_000_000_000L).exits(0).out())
        .contains("a sample of");
  }

  @Test
  void analyzeAgreesWithCounting() throws IOException {
    JsonNode analysis =
        Cli.run("analyze", "--length", 610, "--buffer", 3, "--json").exits(0).json();
    JsonNode counted =
        Cli.run("moves", "--algorithm", "block-cycle:buffer=3", "--length", 610, "--json").json();
    assertThat(analysis.get("mean").asDouble() * 610)
        .isCloseTo(counted.get("mean").asDouble() * 609, within(1e-6));
    assertThat(analysis.get("max")).isEqualTo(counted.get("worst"));
    assertThat(analysis.get("limit").asDouble()).isCloseTo(1.845576, within(1e-6));
    assertThat(analysis.get("standardDeviation").asDouble()).isBetween(0.4, 0.6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "moves --algorithm nope|Known: auto, blend",
        "moves --algorithm tower:size=1|Known: block",
        "moves --length -1|--length",
        "analyze --length 0|at least 1",
        "sweep --types string|known: boolean",
        "sweep --sizes lots|not a size",
        "sweep --sizes 6|whole number",
        "sweep --algorithms nope|commons-lang",
        "sweep --algorithms guava --types object|nothing is left",
        "sweep --shard 3/2|not a shard",
        "sweep --sizes 1TiB|cannot fit in memory",
        "sweep --forks 0|at least 1",
        "gate --tolerance 0.1|percentage",
        "gate --sizes 3KiB|no budget matches",
        "gate --inconclusive maybe|pass or fail",
        "gate --time-limit soon|not a time",
        "gate --baseline nowhere.jar|no such jar",
        "frobnicate|Usage"
      })
  void badUsageNamesItsCause(String args, String cause) {
    Cli.run((Object[]) args.split(" ")).isRefused(cause);
  }

  @Test
  void theVersionComesFromTheBuild() {
    assertThat(Cli.run("--version").exits(0).out()).matches("rotakit \\d+\\.\\d+\\.\\d+\\S*\\R");
  }
}
