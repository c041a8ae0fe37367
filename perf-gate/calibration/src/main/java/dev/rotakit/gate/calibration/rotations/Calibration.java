package dev.rotakit.gate.calibration.rotations;

import com.google.common.io.MoreFiles;
import dev.rotakit.gate.calibration.noise.BurstyLoad;
import dev.rotakit.gate.calibration.noise.Lumps;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.measure.CellSettings;
import dev.rotakit.gate.rotations.measure.CellTimer;
import dev.rotakit.gate.rotations.plan.CellPlan;
import dev.rotakit.gate.rotations.plan.Selection;
import dev.rotakit.gate.run.MachineLock;
import dev.rotakit.gate.run.Run;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Builds a built-in with and without an edit, and runs on the two what {@code gate --baseline}
 * runs.
 *
 * @param algorithms empty for each scenario's own
 * @param runs 0 for each scenario's own number
 */
public record Calibration(
    List<String> algorithms, int runs, List<String> jvmArgs, PrintWriter out) {
  private record Case(Scenario scenario, String algorithm, Build before, Build after) {}

  public List<ScenarioResult> run(List<Scenario> scenarios) {
    return MachineLock.holding(
        out,
        () ->
            TempFolder.during(
                folder -> build(scenarios, folder).stream().map(this::result).toList()));
  }

  /** All at the start, so that a bad name does not end an hour's run. */
  private List<Case> build(List<Scenario> scenarios, Path folder) throws IOException {
    AlgorithmNames builtIns = new AlgorithmNames(Build.BUILT_IN, out::println);
    List<Case> cases = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      for (String given : Selection.orElse(algorithms, scenario.usualAlgorithms())) {
        String name = builtIns.resolve(given);
        if (!builtIns.owns(name)) {
          throw new BadInput(name + " is a reference, whose code cannot be edited");
        }
        String provider = builtIns.providerOf(name);
        cases.add(
            new Case(
                scenario,
                name,
                plugin(provider, scenario::baseline, folder),
                plugin(provider, scenario.edit, folder)));
      }
    }
    return cases;
  }

  /**
   * A classes folder: the planted regressions, and a class that hides the built-in of the same
   * name.
   */
  private static Build plugin(String provider, UnaryOperator<byte[]> edit, Path parent)
      throws IOException {
    Path folder = Files.createTempDirectory(parent, "build");
    copyClass(provider, edit, folder);
    copyClass(PlantedRegressions.class.getName(), UnaryOperator.identity(), folder);
    copyClass(Lumps.class.getName(), UnaryOperator.identity(), folder);
    MoreFiles.createParentDirectories(folder.resolve(Build.SERVICE_FILE));
    Files.writeString(folder.resolve(Build.SERVICE_FILE), provider);
    return Build.checked(List.of(folder));
  }

  private static void copyClass(String name, UnaryOperator<byte[]> edit, Path folder)
      throws IOException {
    String file = name.replace('.', '/') + ".class";
    try (InputStream in = Calibration.class.getResourceAsStream("/" + file)) {
      byte[] original = in.readAllBytes();
      MoreFiles.createParentDirectories(folder.resolve(file));
      Files.write(folder.resolve(file), BadInput.ifRefused(() -> edit.apply(original)));
    }
  }

  private ScenarioResult result(Case c) {
    int count = runs > 0 ? runs : c.scenario.usualRuns(c.algorithm);
    Supplier<List<ScenarioResult.GateRun>> all =
        () -> IntStream.rangeClosed(1, count).mapToObj(seed -> gate(c, seed)).toList();
    return ScenarioResult.of(
        c.algorithm,
        c.scenario,
        c.scenario == Scenario.LOADED ? BurstyLoad.during(all) : all.get());
  }

  private ScenarioResult.GateRun gate(Case c, int seed) {
    long started = System.nanoTime();
    CellPlan plan =
        CellPlan.ofBaseline(
            new AlgorithmNames(c.before, out::println),
            new AlgorithmNames(c.after, out::println),
            new Selection(List.of(c.algorithm), List.of(), List.of(), List.of()),
            new CellPlan.BaselineRules(c.scenario.tolerance, List.of(), false));
    Run.Measured measured =
        CellTimer.run(
            plan,
            plan,
            new CellSettings(seed, Optional.empty(), jvmArgs),
            Optional.empty(),
            new PrintWriter(Writer.nullWriter()));
    Judgement judgement =
        new Judgement(measured.findings(), List.of(), Judgement.Outcome.INCONCLUSIVE);
    ScenarioResult.GateRun run =
        new ScenarioResult.GateRun(judgement, (System.nanoTime() - started) / 1e9);
    Finding first = run.firstRow();
    out.println(
        "%s %s, %s: %s, %s s%s"
            .formatted(
                c.scenario,
                seed,
                c.algorithm,
                new Summary(judgement).headline(),
                Numbers.fixed(run.seconds(), 0),
                judgement.outcome() == Judgement.Outcome.PASSED
                    ? ""
                    : "; " + first.name() + ", " + first.measure() + ", " + first.note()));
    return run;
  }
}
