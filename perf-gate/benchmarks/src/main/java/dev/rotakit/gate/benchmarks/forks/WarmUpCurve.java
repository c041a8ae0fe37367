package dev.rotakit.gate.benchmarks.forks;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.rotakit.gate.statistics.SignTest;
import java.util.List;

/**
 * How the time of an operation fell over the turns of a long fork. Noise only ever adds time, so
 * each stretch of turns counts with its fastest.
 */
record WarmUpCurve(List<TurnReport> turns) {
  /** Nearer to its final time than this, a benchmark is warm. */
  static final double MARGIN = 1.15;

  private static final int LONGEST_STRETCH = 10;
  private static final int FEWEST_STRETCHES = 8;

  /** The median stretch of the last quarter. */
  double finalNanos() {
    List<Double> fastest = fastest();
    return SignTest.percentile(
        fastest.subList(fastest.size() * 3 / 4, fastest.size()), Double::doubleValue, 50);
  }

  /** Whether it reached its final time early enough for that to be believed. */
  boolean hasSettled() {
    return coldShare() <= 2.0 / 3;
  }

  /** The share of the turns up to the end of the first warm stretch. */
  double coldShare() {
    List<Double> fastest = fastest();
    double warm = finalNanos() * MARGIN;
    return (fastest.stream().takeWhile(nanos -> nanos > warm).count() + 1.0) / fastest.size();
  }

  /** The turns of the second half, when the JIT has little left to do. */
  List<TurnReport> late() {
    return turns.subList(turns.size() / 2, turns.size());
  }

  /** How many turns it took to get warm. */
  int coldTurns() {
    return (int) Math.ceil(coldShare() * turns.size());
  }

  private List<Double> fastest() {
    return Lists.partition(
            turns, Ints.constrainToRange(turns.size() / FEWEST_STRETCHES, 1, LONGEST_STRETCH))
        .stream()
        .map(
            stretch ->
                stretch.stream()
                    .mapToDouble(TurnReport::nanos)
                    .filter(Double::isFinite)
                    .min()
                    .orElse(Double.MAX_VALUE))
        .toList();
  }
}
