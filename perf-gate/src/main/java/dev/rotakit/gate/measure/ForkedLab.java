package dev.rotakit.gate.measure;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.gate.fork.Job;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.plan.Bout;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.Roster;
import dev.rotakit.gate.plan.Side;
import dev.rotakit.gate.plan.Split;
import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.results.Lap;
import dev.rotakit.gate.tune.Lab;
import dev.rotakit.gate.tune.TunePlan;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tuning's questions, answered by the engine and by {@code rotakit verify}. */
final class ForkedLab implements Lab {
  private static final Job.Effort SCREENING = new Job.Effort(8_000_000, 4);

  /** The fewest rounds are the eight shifts of a large array. */
  private static final Job.Effort TRIAL = new Job.Effort(16_000_000, 8);

  private static final int SPLITS_ASKED = 256;
  private static final Pattern BROKEN_RULE = Pattern.compile("Rule \\d+ .*");

  private final Roster roster;
  private final Plugins plugins;
  private final ForkSettings settings;
  private final Progress progress;
  private final Map<String, RotationAlgorithm> loaded = new HashMap<>();
  private final Map<String, String> failures = new HashMap<>();
  private int forks;

  ForkedLab(Roster roster, ForkSettings settings, Progress progress) {
    this.progress = progress;
    this.roster = roster;
    this.plugins = Plugins.load(roster.build());
    this.settings = settings;
  }

  /** In a JVM of its own, since a plugin that hangs would go on spinning beside the timings. */
  @Override
  public Optional<String> verify(String algorithm) {
    List<String> args = new ArrayList<>(List.of("verify", "--algorithms=" + algorithm));
    roster.build().paths().forEach(path -> args.add("--plugin=" + path));
    StringWriter said = new StringWriter();
    PrintWriter both = new PrintWriter(said);
    int exitCode = new ChildJvm(settings.jvmArgs()).run(args, both, both);
    // A plugin that halts the JVM can choose its exit code.
    if (exitCode == 0 && said.toString().contains(" passes all rules")) {
      return Optional.empty();
    }
    return BROKEN_RULE
        .matcher(said.toString())
        .results()
        .findFirst()
        .map(rule -> rule.group())
        .or(() -> Optional.of("verify ended with exit code " + exitCode))
        .map(why -> why + "; rotakit verify tells more");
  }

  @Override
  public long scratch(String algorithm, int length, int elementBytes) {
    RotationAlgorithm asked = loaded.computeIfAbsent(algorithm, plugins::named);
    return Stream.of(Split.values())
            .map(split -> split.shifts(length, split == Split.UNIFORM ? SPLITS_ASKED : 1, 0))
            .flatMapToInt(IntStream::of)
            .flatMap(k -> IntStream.of(k, length - k))
            .mapToLong(k -> asked.scratchSize(k, length - k, elementBytes))
            .max()
            .orElseThrow()
        * elementBytes;
  }

  @Override
  public Map<Cell, Double> time(List<Cell> cells) {
    Engine engine = new Engine(settings.fresh(forks, List.of()));
    Map<Cell, Double> ratios = overTheDefault(engine, cells, SCREENING);
    engine
        .failures()
        .forEach(
            (side, failure) ->
                failures.putIfAbsent(
                    side.cell().algorithm(), side.cell() + " failed: " + failure.reason()));
    return ratios;
  }

  @Override
  public Map<Cell, Double> timeFollowing(String profile, List<Cell> inputs) {
    try {
      Path draft = Files.createTempFile("rotakit-draft", ".properties");
      draft.toFile().deleteOnExit();
      Files.writeString(draft, profile);
      List<String> options = List.of("-Drotakit.algorithm=", "-Drotakit.profile=" + draft);
      Map<Cell, Double> ratios = new HashMap<>();
      overTheDefault(
              new Engine(settings.fresh(forks, options)),
              inputs.stream().map(input -> input.with(Cell.FOLLOWS_PROFILE)).toList(),
              TRIAL)
          .forEach((cell, ratio) -> ratios.put(cell.with(""), ratio));
      return ratios;
    } catch (IOException e) {
      throw BadInput.of(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  private Map<Cell, Double> overTheDefault(Engine engine, List<Cell> cells, Job.Effort effort) {
    Map<Side, List<Side>> byDefault = new LinkedHashMap<>();
    for (Cell cell : cells) {
      byDefault
          .computeIfAbsent(
              roster.side(cell.with(TunePlan.DEFAULT)), usual -> new ArrayList<>(List.of(usual)))
          .add(roster.side(cell));
    }
    Map<Side, Lap> laps = new HashMap<>();
    engine
        .time(byDefault.values().stream().map(Bout::new).toList(), effort, forks++)
        .values()
        .forEach(laps::putAll);
    Map<Cell, Double> ratios = new HashMap<>();
    for (Cell cell : cells) {
      Side usual = roster.side(cell.with(TunePlan.DEFAULT));
      Lap base = laps.get(usual);
      Lap lap = laps.get(roster.side(cell));
      if (base == null) {
        Failure failure = engine.failures().getOrDefault(usual, new Failure(false, "no result"));
        throw new Unmeasurable(usual.cell() + " could not be timed: " + failure.reason());
      } else if (lap != null) {
        ratios.put(cell, lap.steadyPerRotation() / base.steadyPerRotation());
      }
    }
    return ratios;
  }

  @Override
  public Optional<String> failure(String algorithm) {
    return Optional.ofNullable(failures.get(algorithm));
  }

  @Override
  public Duration elapsed() {
    return progress.elapsed();
  }

  @Override
  public void tell(int cellsDone, String doing) {
    progress.print(cellsDone, doing);
  }
}
