package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.Rotator;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.plan.CellPlan;
import dev.rotakit.gate.rotations.plan.GatedCell;
import dev.rotakit.gate.rotations.plan.Selection;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** What a gate against a baseline times, and what it spares. */
@Slow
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

  private static CellPlan plan(
      List<Path> before, Path after, boolean measureAll, String... algorithms) {
    return CellPlan.ofBaseline(
        new AlgorithmNames(Build.checked(before), warning -> {}),
        new AlgorithmNames(Build.checked(List.of(after)), warning -> {}),
        new Selection(List.of(algorithms), List.of(), List.of(), List.of()),
        new CellPlan.BaselineRules(0.1, List.of(), measureAll));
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
          getClass().getPackage()               | nothing | false
          getClass().getPackage()               | table   | true
          System.getProperty("setting")         | Loose   | true
          getClass().getProtectionDomain()      | nothing | true
          getClass().getResource("x")           | nothing | true
          new java.io.File("beside").exists()   | nothing | true
          """)
  void anAlgorithmIsTimedIfItCanReachAChange(String use, String changed, boolean timed)
      throws IOException {
    CellPlan plan = plan(List.of(build("old", use, "nothing")), build("new", use, changed), false);
    assertThat(plan.cells().isEmpty()).isEqualTo(!timed);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChangeInTheApiReachesEveryAlgorithmUnlessItIsInDebugInformation(boolean inCode)
      throws IOException {
    Path before = build("old", "null", "nothing");
    try (InputStream in = Rotator.class.getResourceAsStream("Ranges.class")) {
      ClassWriter edited = new ClassWriter(0);
      new ClassReader(in).accept(edited, ClassReader.SKIP_DEBUG);
      if (inCode) {
        edited.visitField(0, "added", "I", null, null);
      }
      Files.write(
          Files.createDirectories(before.resolve("dev/rotakit")).resolve("Ranges.class"),
          edited.toByteArray());
    }
    assertThat(plan(List.of(before), build("new", "null", "nothing"), false).cells().isEmpty())
        .isEqualTo(!inCode);
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "getClass().getResourceAsStream(name())"})
  void movedLinesAndNamesOfVariablesAreNoChange(String use) throws IOException {
    String members = "Object use() { java.util.Map.Entry<?, ?> local = null; return " + use + "; }";
    Path before = Fixtures.plugin(folder.resolve("old"), "Mine", "mine", Fixtures.FLIP, members);
    Path after =
        Fixtures.plugin(
            folder.resolve("new"), "Mine", "mine", "// A comment\n\n" + Fixtures.FLIP, members);
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-g",
                    "-proc:none",
                    "-cp",
                    classPath,
                    after.resolve("Mine.java").toString()))
        .isZero();
    for (Path build : List.of(before, after)) {
      Files.delete(build.resolve("Mine.java"));
    }
    assertThat(Files.mismatch(before.resolve("Mine.class"), after.resolve("Mine.class")))
        .isNotNegative();
    assertThat(plan(List.of(before), after, false).cells()).isEmpty();
  }

  /** Mine reads Shared. Other has this constructor. */
  private Path withAnotherProvider(String name, String statement) throws IOException {
    Path classes = Files.createDirectories(folder.resolve(name));
    Fixtures.compile(
        classes,
        Files.writeString(folder.resolve("Shared.java"), "class Shared { static int n; }"));
    Fixtures.plugin(
        classes, "Other", "other", Fixtures.FLIP, "int own; public Other() { " + statement + "; }");
    Fixtures.plugin(classes, "Mine", "mine", Fixtures.FLIP, "int use() { return Shared.n; }");
    Files.writeString(classes.resolve(Build.SERVICE_FILE), "Mine\nOther");
    return classes;
  }

  @ParameterizedTest
  @CsvSource({"own, false", "Shared.n, true"})
  void anotherProviderMattersIfItCanWriteWhatThisOneReads(String field, boolean timed)
      throws IOException {
    CellPlan plan =
        plan(
            List.of(withAnotherProvider("old", field + " = 1")),
            withAnotherProvider("new", field + " = 2"),
            false);
    assertThat(plan.cells())
        .map(gated -> gated.cell().algorithm())
        .containsOnly(timed ? new String[] {"mine", "other"} : new String[] {"other"});
  }

  private Path providedBy(String name, String factory) throws IOException {
    Path classes = Files.createDirectories(folder.resolve(name));

    ClassWriter descriptor = new ClassWriter(0);
    descriptor.visit(Opcodes.V17, Opcodes.ACC_MODULE, "module-info", null, null, null);
    var module = descriptor.visitModule("mine", 0, null);
    module.visitRequire("java.base", Opcodes.ACC_MANDATED, null);
    module.visitProvide("dev/rotakit/RotationAlgorithm", "p/" + factory);
    for (String each : List.of("A", "B")) {
      Fixtures.compile(
          classes,
          Files.writeString(
              folder.resolve(each + ".java"),
              "package p; public class "
                  + each
                  + " { public static dev.rotakit.RotationAlgorithm provider() { return new Real(); } }"),
          Files.writeString(
              folder.resolve("Real.java"),
              "package p; public class Real implements dev.rotakit.RotationAlgorithm { public String name() { return \"real\"; } public void rotate(dev.rotakit.Sequence s, long f, long m, long t) {} }"));
    }
    Files.write(classes.resolve("module-info.class"), descriptor.toByteArray());
    return classes;
  }

  @ParameterizedTest
  @CsvSource({"A, false", "B, true"})
  void aModuleThatProvidesAnotherFactoryIsTimed(String factory, boolean timed) throws IOException {
    assertThat(
            plan(List.of(providedBy("old", "A")), providedBy("new", factory), false)
                .cells()
                .isEmpty())
        .isEqualTo(!timed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto@profile", "one-liner"})
  void whatIsPreferredMeetsItsBaseline(String name) throws IOException {
    Path before = build("old", "null", "nothing");
    assertThat(
            Cli.run(
                    "gate",
                    "--baseline",
                    before,
                    "--plugin",
                    before,
                    "--algorithms",
                    name,
                    "--out",
                    folder)
                .exits(0)
                .out())
        .containsPattern("unchanged +" + name + " .* not timed");
    CellPlan plan = plan(List.of(before), build("new", "null", "Loose"), false, name);
    assertThat(plan.untimed()).isEmpty();
    assertThat(plan.cells())
        .isNotEmpty()
        .allMatch(
            gated -> gated.candidate().build().paths().equals(List.of(folder.resolve("new"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {Fixtures.FLIP + "| 0 | new", "throw new Error(); | 3 | unmeasured"})
  void anAlgorithmThatOnlyTheCandidateHasMustRun(String body, int exitCode, String verdict)
      throws IOException {
    Path before = Fixtures.plugin(folder.resolve("old"), "Mine", "mine", Fixtures.FLIP);
    Path after = Fixtures.plugin(folder.resolve("new"), "Mine", "mine", Fixtures.FLIP);
    Fixtures.plugin(after, "Added", "added", body);
    Files.writeString(after.resolve(Build.SERVICE_FILE), "Mine\nAdded");
    List<Object> gate =
        List.of(
            "gate",
            "--baseline",
            before,
            "--plugin",
            after,
            "--types=int",
            "--sizes=1KiB",
            "--splits=third",
            "--out",
            folder);
    assertThat(Cli.run(gate.toArray()).exits(exitCode).out())
        .containsPattern(verdict + " +added")
        .contains("1 class: Added (added)");
    assertThat(
            Cli.run(Stream.concat(gate.stream(), Stream.of("--dry-run")).toArray()).exits(0).out())
        .contains("1 to time; 1 reach nothing that differs", "it is new; 1 cells");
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
    // The mirror image of "one" is timed by tune, and by name. "random" is timed by name alone.
    for (Split split : EnumSet.complementOf(EnumSet.of(Split.LAST, Split.RANDOM))) {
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
