package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.Rotator;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.ElementType;
import dev.rotakit.gate.rotation.Split;
import dev.rotakit.gate.rotation.driver.AlgorithmNames;
import dev.rotakit.gate.rotation.loading.Build;
import dev.rotakit.gate.rotation.plan.GatePlan;
import dev.rotakit.gate.rotation.plan.GatedCell;
import dev.rotakit.gate.rotation.plan.Selection;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** What a gate against a baseline times, and what it spares. */
class UnchangedCodeTest {
  @TempDir Path folder;

  /** The plugin may use Helper, which uses Deep. Nothing names Loose or the table. */
  private Path build(String name, String use, String changed) throws IOException {
    Path classes = Files.createDirectories(folder.resolve(name));
    String source = "";
    for (String part : List.of("Deep", "Loose")) {
      source +=
          "class %s { static int n() { return %d; } }"
              .formatted(part, part.equals(changed) ? 2 : 1);
    }
    source += "class Helper { static int n() { return Deep.n(); } }";
    Fixtures.compile(classes, Files.writeString(folder.resolve("Parts.java"), source));
    Files.writeString(classes.resolve("table.txt"), changed.equals("table") ? "2" : "1");
    return Fixtures.plugin(
        classes,
        "Mine",
        "mine",
        Fixtures.FLIP,
        "Object use() throws Exception { return " + use + "; }");
  }

  private static GatePlan plan(List<Path> before, Path after, boolean measureAll) {
    return GatePlan.ofBaseline(
        new AlgorithmNames(Build.checked(before), warning -> {}),
        new AlgorithmNames(Build.checked(List.of(after)), warning -> {}),
        new Selection(List.of(), List.of(), List.of(), List.of()),
        new GatePlan.BaselineRules(0.1, List.of(), measureAll));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Helper.n()                            | nothing | false
          Helper.n()                            | Loose   | false
          Helper.n()                            | table   | false
          Helper.n()                            | Deep    | true
          (Runnable) Helper::n                  | Deep    | true
          Class.forName("Lo" + name())          | nothing | false
          Class.forName("Lo" + name())          | Loose   | true
          getClass().getResourceAsStream("x")   | table   | true
          dev.rotakit.Rotator.named("other")    | Loose   | true
          """)
  void anAlgorithmIsTimedIfItCanReachAChange(String use, String changed, boolean timed)
      throws IOException {
    GatePlan plan = plan(List.of(build("old", use, "nothing")), build("new", use, changed), false);
    assertThat(plan.cells().isEmpty()).isEqualTo(!timed);
  }

  @Test
  void aChangeInTheApiReachesEveryAlgorithm() throws IOException {
    Path before = build("old", "null", "nothing");
    try (InputStream in = Rotator.class.getResourceAsStream("Ranges.class")) {
      ClassWriter stripped = new ClassWriter(0);
      new ClassReader(in).accept(stripped, ClassReader.SKIP_DEBUG);
      Files.write(
          Files.createDirectories(before.resolve("dev/rotakit")).resolve("Ranges.class"),
          stripped.toByteArray());
    }
    assertThat(plan(List.of(before), build("new", "null", "nothing"), false).cells()).isNotEmpty();
  }

  @Test
  void measuringAllCoversEveryTypeCacheLevelAndSplit() throws IOException {
    Path same = build("same", "null", "nothing");
    List<Cell> cells =
        plan(List.of(same), same, true).cells().stream().map(GatedCell::cell).toList();
    for (ElementType type : ElementType.USUAL) {
      assertThat(cells)
          .filteredOn(cell -> cell.type() == type)
          .map(Cell::bytes)
          .contains(64L, 1024L, 64L << 10, 4L << 20);
    }
    // The mirror image of "one" is timed by tune, and by name.
    for (Split split : EnumSet.complementOf(EnumSet.of(Split.LAST))) {
      assertThat(cells)
          .filteredOn(cell -> cell.split() == split)
          .map(cell -> cell.type().bytes)
          .contains(1, 4, 8);
    }
    assertThat(cells).map(Cell::bytes).contains(128L << 20);
  }

  @Test
  void shardsThatHaveNothingToTimePassAndMerge() throws IOException {
    Path same = build("same", "null", "nothing");
    for (String shard : List.of("1/2", "2/2")) {
      Cli.run(
              "gate",
              "--baseline",
              same,
              "--plugin",
              same,
              "--shard",
              shard,
              "--out",
              folder.resolve(shard))
          .exits(0);
    }
    Path first = folder.resolve("1/2/results.json");
    assertThat(
            Cli.run("report", first, folder.resolve("2/2/results.json"), "--out", folder)
                .exits(0)
                .out())
        .containsPattern("unchanged +mine .* not timed");
    Cli.run("report", folder.resolve("results.json"), "--out", folder).exits(0);
    Cli.run("report", first, "--out", folder).isRefused("shard 2/2 is missing");
  }
}
