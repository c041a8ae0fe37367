package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.Rotator;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.measure.Sweep;
import dev.rotakit.gate.rotations.plan.BudgetsFile;
import dev.rotakit.gate.rotations.plan.Limits;
import dev.rotakit.gate.rotations.tune.Profiles;
import dev.rotakit.internal.AlgorithmSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files written by a release must open in every later one. Never edit these samples. */
class StoredFilesTest {
  private static final Path VERSION_1 = Path.of("../src/test/resources/version-1");

  private static final Path OF_EBE582F = Path.of("../src/test/resources/ebe582f");
  private static final Path OF_041926B = Path.of("../src/test/resources/041926b");

  private static final Path OF_57F7858 = Path.of("../src/test/resources/57f7858");

  @TempDir Path folder;

  static Stream<Path> gates() {
    return Stream.of(VERSION_1, OF_EBE582F.resolve("gate"), OF_041926B.resolve("benchmarks"));
  }

  @ParameterizedTest
  @MethodSource("gates")
  void resultsAndVerdictsSurviveAReportWhole(Path stored) {
    Cli.run("report", stored.resolve("results.json"), "--out", folder).exits(1);
    for (String name : List.of("results.json", "verdict.json")) {
      assertThat(JsonFile.read(folder.resolve(name)).node())
          .isEqualTo(JsonFile.read(stored.resolve(name)).node());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "sweep-1"})
  void storedCellsMeetThoseOfToday(String run) throws IOException {
    Path stored = OF_EBE582F.resolve(run + "/results.json");
    String today =
        Files.readString(stored)
            .replaceAll("dev\\.rotakit\\.gate\\.fork[\\w.]+", Sweep.BENCHMARK)
            .replace("\"avgt\"", "\"ss\"")
            .replace("\"machine\" : \"", "\"machine\" : \"another ");
    Cli compared =
        Cli.run(
            "compare",
            stored,
            Files.writeString(folder.resolve("today.json"), today),
            "--out",
            folder);
    assertThat(compared.out()).contains("unchanged").doesNotContain("missing");
  }

  @Test
  void aStoppedRunGivesItsReportAndNoPass() {
    assertThat(
            Cli.run("report", OF_57F7858.resolve("results.json"), "--out", folder).exits(3).out())
        .containsPattern("unmeasured .*WordsBenchmark.count");
    assertThat(JsonFile.read(folder.resolve("verdict.json")).node())
        .isEqualTo(JsonFile.read(OF_57F7858.resolve("unfinished/verdict.json")).node());
  }

  @ParameterizedTest
  @CsvSource({
    "'\"note\" :', '\"remark\" :', /findings/0/note",
    "'\"regressed\"', '\"slow\"', /findings/0/verdict",
    "'\"shard\" : \"1/1\"', '\"shard\" : \"2/1\"', is not a shard"
  })
  void aDamagedVerdictIsRefusedWithThePlace(String part, String damaged, String cause)
      throws IOException {
    String verdict = Files.readString(VERSION_1.resolve("verdict.json")).replace(part, damaged);
    Cli.run(
            "report",
            Files.writeString(folder.resolve("verdict.json"), verdict),
            "--out",
            folder.resolve("out"))
        .isRefused(cause);
  }

  @Test
  void theShardsOfASweepStillMerge() {
    Path first = OF_EBE582F.resolve("sweep-1/results.json");
    Path second = OF_EBE582F.resolve("sweep-2/results.json");
    assertThat(Cli.run("report", first, second, "--out", folder).exits(0).out())
        .containsPattern("guava +int +1KiB +uniform +309.4 +0.3021 +5.27")
        .containsPattern("guava +int +8KiB +uniform +2118 +0.2586 +12.48");
  }

  @Test
  void aTunedProfileAndABudgetThatFollowsOneStillRead() {
    Rotator rotator = Profiles.following(OF_EBE582F.resolve("profile.properties"));
    assertThat(Stream.of(256, 16 << 20))
        .map(length -> rotator.algorithmFor(int[].class, length).name())
        .containsExactly("auto", "parallel");
    assertThat(BudgetsFile.read(OF_EBE582F.resolve("budgets.json"), name -> name))
        .containsExactly(
            new BudgetsFile.Budget(
                new Cell("auto@profile", ElementType.INT, 1024, Split.LAST),
                Optional.of("guava"),
                new Limits(OptionalDouble.of(2), OptionalDouble.empty(), OptionalDouble.of(1024))));
  }

  @Test
  void resultsWhoseVerdictIsLostOpenButDoNotPass() throws IOException {
    Path results = Files.copy(VERSION_1.resolve("results.json"), folder.resolve("results.json"));
    assertThat(Cli.run("report", results, "--out", folder).exits(3).out())
        .containsPattern("tower +int +1KiB +golden +29.7");
  }

  @Test
  void aMistypedReportLosesNothing() throws IOException {
    Path results = Files.copy(VERSION_1.resolve("results.json"), folder.resolve("results.json"));
    Path verdict = Files.copy(VERSION_1.resolve("verdict.json"), folder.resolve("verdict.json"));
    Cli.run("report", results, "--out", folder, "--jsno").exits(2);
    assertThat(verdict).doesNotExist();
    Cli.run("report", results, "--out", folder).exits(1);
    assertThat(JsonFile.read(verdict).node())
        .isEqualTo(JsonFile.read(VERSION_1.resolve("verdict.json")).node());
  }

  @Test
  void budgetsStillRead() {
    assertThat(
            BudgetsFile.read(
                VERSION_1.resolve("budgets.json"), name -> AlgorithmSpec.parse(name).toString()))
        .singleElement()
        .isEqualTo(
            new BudgetsFile.Budget(
                new Cell("tower", ElementType.INT, 1024, Split.GOLDEN),
                Optional.of("guava"),
                new Limits(OptionalDouble.of(2), OptionalDouble.of(1), OptionalDouble.of(64))));
  }

  @Test
  void aProfileStillSelects() {
    Rotator rotator = Profiles.following(VERSION_1.resolve("profile.properties"));
    assertThat(Stream.of(32_767, 32_768, 524_288, 8_388_608))
        .map(length -> rotator.algorithmFor(int[].class, length).name())
        .containsExactly("auto", "tower", "auto", "parallel");
    assertThat(rotator.algorithmFor(int[].class, 32_768).options().get("block")).contains("16KiB");
    assertThat(rotator.algorithmFor(String[].class, 16_384).name()).isEqualTo("block-cycle");
  }

  @Test
  void aVerdictOfAnotherRunOrALaterVersionIsRefused() throws IOException {
    Path results = Files.copy(VERSION_1.resolve("results.json"), folder.resolve("results.json"));
    String verdict = Files.readString(VERSION_1.resolve("verdict.json"));
    Files.writeString(
        folder.resolve("verdict.json"), verdict.replace("\"seed\" : 1", "\"seed\" : 2"));
    Cli.run("report", results, "--out", folder).isRefused("another run");
    Files.writeString(
        folder.resolve("verdict.json"), verdict.replace("\"version\" : 1", "\"version\" : 2"));
    Cli.run("report", results, "--out", folder).isRefused("format version 2");
  }
}
