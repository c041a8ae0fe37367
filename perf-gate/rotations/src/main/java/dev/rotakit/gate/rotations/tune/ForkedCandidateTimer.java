package dev.rotakit.gate.rotations.tune;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.results.Timing;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.loading.Plugins;
import dev.rotakit.gate.rotations.measure.CellRunner;
import dev.rotakit.gate.rotations.measure.CellSettings;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.rotations.timing.Job;
import dev.rotakit.gate.rotations.verify.ForkedVerification;
import dev.rotakit.gate.run.Progress;
import dev.rotakit.gate.run.Unmeasurable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Answers tuning's questions with real forks. */
final class ForkedCandidateTimer implements CandidateTimer {
  private static final Job.MeasurementTime SCREENING = new Job.MeasurementTime(8_000_000, 4);

  /** The fewest rounds are the eight shifts of a large array. */
  private static final Job.MeasurementTime TRIAL = new Job.MeasurementTime(16_000_000, 8);

  private static final int SPLITS_ASKED = 256;

  private final AlgorithmNames names;
  private final Plugins plugins;
  private final CellSettings settings;
  private final Progress progress;
  private final Map<String, RotationAlgorithm> loaded = new HashMap<>();
  private final Map<String, String> failures = new HashMap<>();
  private final int cells;
  private int forks;

  ForkedCandidateTimer(AlgorithmNames names, CellSettings settings, Progress progress, int cells) {
    this.cells = cells;
    this.progress = progress;
    this.names = names;
    this.plugins = Plugins.load(names.build());
    this.settings = settings;
  }

  @Override
  public Optional<String> verify(String algorithm) {
    return ForkedVerification.failure(algorithm, names.build(), settings.jvmArgs())
        .map(why -> why + "; rotakit verify tells more");
  }

  @Override
  public long scratch(String algorithm, int length, int elementBytes) {
    RotationAlgorithm asked = loaded.computeIfAbsent(algorithm, plugins::named);
    return Stream.of(Split.values())
            .map(split -> split.shifts(length, split.isSpread() ? SPLITS_ASKED : 1, 0))
            .flatMapToInt(IntStream::of)
            .flatMap(k -> IntStream.of(k, length - k))
            .mapToLong(k -> asked.scratchSize(k, length - k, elementBytes))
            .max()
            .orElseThrow()
        * elementBytes;
  }

  @Override
  public Map<Cell, Double> time(List<Cell> cells) {
    CellRunner runner = new CellRunner(settings.fresh(forks, List.of()));
    Map<Cell, Double> ratios = overTheDefault(runner, cells, SCREENING);
    runner
        .failures()
        .forEach(
            (side, failure) ->
                failures.putIfAbsent(
                    side.cell().algorithm(), side.cell() + " failed: " + failure.reason()));
    return ratios;
  }

  @Override
  public Map<Cell, Double> timeFollowing(String profile, List<Cell> inputs) {
    return TempFolder.during(
        folder -> {
          Path draft = Files.writeString(folder.resolve("draft.properties"), profile);
          List<String> options = List.of("-Drotakit.algorithm=", "-Drotakit.profile=" + draft);
          Map<Cell, Double> ratios = new HashMap<>();
          overTheDefault(
                  new CellRunner(settings.fresh(forks, options)),
                  inputs.stream().map(input -> input.with(Cell.FOLLOWS_PROFILE)).toList(),
                  TRIAL)
              .forEach((cell, ratio) -> ratios.put(cell.with(""), ratio));
          return ratios;
        });
  }

  private Map<Cell, Double> overTheDefault(
      CellRunner runner, List<Cell> cells, Job.MeasurementTime measurementTime) {
    Map<Side, List<Side>> byDefault = new LinkedHashMap<>();
    for (Cell cell : cells) {
      byDefault
          .computeIfAbsent(
              Side.of(names, cell.with(TunePlan.DEFAULT)), usual -> new ArrayList<>(List.of(usual)))
          .add(Side.of(names, cell));
    }
    Map<Side, Timing> timings = new HashMap<>();
    runner
        .time(
            byDefault.values().stream().map(Interleaving::new).toList(),
            fork -> measurementTime,
            forks++,
            1)
        .get(0)
        .values()
        .forEach(timings::putAll);
    Map<Cell, Double> ratios = new HashMap<>();
    for (Cell cell : cells) {
      Side usual = Side.of(names, cell.with(TunePlan.DEFAULT));
      Timing base = timings.get(usual);
      Timing timing = timings.get(Side.of(names, cell));
      if (base == null) {
        Failure failure = runner.failures().getOrDefault(usual, new Failure(false, "no result"));
        throw new Unmeasurable(usual.cell() + " could not be timed: " + failure.reason());
      } else if (timing != null) {
        ratios.put(cell, timing.steadyPerOperation() / base.steadyPerOperation());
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
    progress.print("%s/%s cells done; %s".formatted(cellsDone, cells, doing));
  }
}
