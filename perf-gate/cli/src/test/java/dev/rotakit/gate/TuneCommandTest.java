package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.plan.Selection;
import dev.rotakit.gate.rotations.tune.Profiles;
import dev.rotakit.gate.rotations.tune.TunePlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Slow
class TuneCommandTest {
  @TempDir Path folder;

  @Test
  void aPluginThatIsFastBecauseItIsWrongIsLeftOut() throws IOException {
    Path plugin = Fixtures.plugin(folder.resolve("plugin"), "Idle", "idle", "");
    Path profile = folder.resolve("META-INF/rotakit/profile.properties");
    Cli run =
        Cli.run(
                "tune",
                "--plugin=" + plugin,
                "--algorithms=idle,jdk-arraycopy",
                "--types=int",
                "--sizes=1KiB",
                "--max-scratch=511B",
                "--json",
                "--profile=" + profile)
            .exits(0);
    assertThat(run.err()).contains("idle is left out, since it fails the TCK: Rule 1", "1/1 cells");
    assertThat(run.json().at("/0/others/0").asText()).contains("jdk-arraycopy needs over 511B");
    assertThat(profile)
        .content()
        .contains("version = 1", "processor = ", Runtime.version().toString())
        .endsWith("int.512B-2KiB = auto\n");
    assertThat(Profiles.following(profile).toString()).contains(profile.toString());
  }

  @Test
  void aSweepCanFollowAProfileToAPlugin() throws IOException {
    Path plugin = Fixtures.plugin(folder.resolve("plugin"), "Idle", "idle", "");
    Path profile = Files.writeString(folder.resolve("p"), "version=1\nint.2KiB-4KiB=idle");
    Cli run =
        Cli.run(
            "sweep",
            "--plugin=" + plugin,
            "--algorithms=auto@profile",
            "--sizes=1KiB,2KiB",
            "--forks=1",
            "--jvm-args='-Drotakit.profile=" + profile + "'",
            "--out=" + folder);
    assertThat(run.exits(1).err()).contains("wrong result for n = 512").doesNotContain("n = 256");

    Path budgets =
        Files.writeString(
            folder.resolve("budgets.json"),
            """
            { "version": 1, "budgets": [{ "algorithm": "auto@profile", "types": ["int"],
              "sizes": ["2KiB"], "reference": "auto", "maxRatio": 1.05 }] }
            """);
    Cli gate =
        Cli.run(
            "gate",
            "--plugin=" + plugin,
            "--budgets=" + budgets,
            "--jvm-args='-Drotakit.profile=" + profile + "'",
            "--out=" + folder);
    assertThat(gate.exits(1).unwrapped()).contains("wrong result for n = 512");
  }

  @Test
  void ifTheDefaultCannotBeTimedTheOldProfileStays() throws IOException {
    Path profile = Files.writeString(folder.resolve("p"), "old");
    Cli run =
        Cli.run(
            "tune",
            "--algorithms=blend",
            "--types=int",
            "--sizes=64MiB",
            "--jvm-args=-Xmx32m",
            "--profile=" + profile);
    assertThat(run.exits(3).err()).contains("auto int 64MiB could not be timed");
    assertThat(profile).hasContent("old");
  }

  @ParameterizedTest
  @CsvSource({
    "--algorithms=guava, no algorithm that a profile can name",
    "--algorithms=tower@one-type, no algorithm that a profile can name",
    "--algorithms=auto@profile, no algorithm that a profile can name",
    "--algorithms=auto, no rival",
    "--algorithms=tower:block=0, block",
    "--types=array-list, covers arrays",
    "--sizes=3, not a whole number",
    "--max-scratch=lots, not a size"
  })
  void badInputLeavesTheOldProfile(String option, String cause) throws IOException {
    Path profile = Files.writeString(folder.resolve("p"), "old");
    Cli.run("tune", option, "--profile", profile).isRefused(cause);
    assertThat(profile).hasContent("old");
  }

  @Test
  void aFileThatCannotBeWrittenIsRefusedBeforeMeasuring() throws IOException {
    Cli.run("tune", "--profile", folder).isRefused("not a file");
    Cli.run("tune", "--profile", Files.createFile(folder.resolve("file")).resolve("p"))
        .isRefused("a file is in the way");
    Cli.run("tune").isRefused("--profile");
  }

  @Test
  void parallelCompetesOnlyWhenNamedAndEveryOptionValueIsValid() {
    AlgorithmNames builtIns = new AlgorithmNames(Build.BUILT_IN, System.err::println);
    assertThat(candidates(builtIns))
        .contains("tower", "tower:block=8KiB", "dolphin")
        .noneMatch(name -> name.startsWith("parallel") || name.equals("auto"))
        .allMatch(name -> builtIns.resolve(name).equals(name));
    assertThat(candidates(builtIns, "parallel", "tower:block=1"))
        .startsWith("parallel")
        .endsWith("tower:block=1")
        .doesNotContain("tower");
  }

  private static List<String> candidates(AlgorithmNames builtIns, String... named) {
    Selection wanted = new Selection(List.of(named), List.of(), List.of(), List.of());
    return TunePlan.of(builtIns, builtIns, wanted, 0).candidates();
  }
}
