package dev.rotakit.gate.rotations.tune;

import dev.rotakit.Rotator;
import dev.rotakit.gate.rotations.Cell;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongBiFunction;

/** A machine whose true speeds are known. A time that is not a number stands for a crash. */
final class SimulatedTimer implements CandidateTimer {
  final List<Cell> screened = new ArrayList<>();
  Set<String> nonconforming = Set.of();
  ToLongBiFunction<String, Long> scratchForBytes = (algorithm, bytes) -> 0;
  ToDoubleFunction<Cell> inScreening;
  Duration elapsed = Duration.ZERO;
  double noise = 0.01;

  private final ToDoubleFunction<Cell> truth;
  private final Random random = new Random(1);
  private final Map<String, String> failures = new HashMap<>();

  SimulatedTimer(ToDoubleFunction<Cell> truth) {
    this.truth = truth;
    this.inScreening = truth;
  }

  @Override
  public Optional<String> verify(String algorithm) {
    return Optional.of("Rule 2 is broken").filter(unused -> nonconforming.contains(algorithm));
  }

  @Override
  public long scratch(String algorithm, int length, int elementBytes) {
    return scratchForBytes.applyAsLong(algorithm, (long) length * elementBytes);
  }

  @Override
  public Map<Cell, Double> time(List<Cell> cells) {
    screened.addAll(cells);
    Map<Cell, Double> ratios = noisy(cells, inScreening);
    cells.stream()
        .filter(cell -> !ratios.containsKey(cell))
        .forEach(cell -> failures.put(cell.algorithm(), "it crashed"));
    return ratios;
  }

  @Override
  public Map<Cell, Double> timeFollowing(String profile, List<Cell> inputs) {
    Rotator following = Profiles.following(profile);
    return noisy(
        inputs,
        input -> {
          Class<?> arrays = input.type().component.arrayType();
          String name = following.algorithmFor(arrays, input.length()).name();
          return name.equals(TunePlan.DEFAULT) ? 1 : truth.applyAsDouble(input.with(name));
        });
  }

  private Map<Cell, Double> noisy(List<Cell> cells, ToDoubleFunction<Cell> time) {
    Map<Cell, Double> ratios = new HashMap<>();
    cells.forEach(
        c -> ratios.put(c, time.applyAsDouble(c) * Math.exp(noise * random.nextGaussian())));
    ratios.values().removeIf(ratio -> ratio.isNaN());
    return ratios;
  }

  @Override
  public Optional<String> failure(String algorithm) {
    return Optional.ofNullable(failures.get(algorithm));
  }

  @Override
  public Duration elapsed() {
    return elapsed;
  }

  @Override
  public void tell(int cellsDone, String doing) {}
}
