package dev.rotakit.gate.rotations.charts;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A small array that takes a picture of itself after each operation of an algorithm. */
final class Storyboard implements Sequence {
  private static final int LENGTH = 13;
  private static final int SHIFT = 5;
  private static final int MAX_STEPS = 60;

  /** Wide enough that buffers sized in bytes hold an element or two, and the idea shows. */
  private static final int ELEMENT_BYTES = 64 * 1024;

  /** The array, then scratch. Each element is its first position plus one; 0 is an empty slot. */
  private final int[] cells;

  private final int scratchSize;
  private final List<String> operations = new ArrayList<>();
  private final List<int[]> pictures = new ArrayList<>();

  private Storyboard(int scratchSize) {
    this.scratchSize = scratchSize;
    this.cells = new int[LENGTH + scratchSize];
    Arrays.setAll(cells, i -> i < LENGTH ? i + 1 : 0);
    snap("start");
  }

  static Map<String, Object> of(String name, RotationAlgorithm algorithm) {
    Storyboard trace = new Storyboard(algorithm.scratchSize(SHIFT, LENGTH - SHIFT, ELEMENT_BYTES));
    algorithm.rotate(trace, 0, SHIFT, LENGTH);
    return Map.of(
        "name",
        name,
        "steps",
        IntStream.range(0, trace.pictures.size()).mapToObj(trace::step).toList());
  }

  private Map<String, Object> step(int index) {
    int[] now = pictures.get(index);
    int[] before = pictures.get(Math.max(0, index - 1));
    List<Map<String, Object>> row = new ArrayList<>();
    for (int i = 0; i < now.length; i++) {
      // Capitals and small letters tell the parts apart without colour.
      String letter =
          now[i] == 0 ? "" : Character.toString((now[i] <= SHIFT ? 'A' : 'a') + now[i] - 1);
      String style =
          (now[i] == 0 ? "empty" : now[i] <= SHIFT ? "left" : "right")
              + (now[i] == before[i] ? "" : " written")
              + (i == LENGTH ? " scratch" : "");
      row.add(Map.of("letter", letter, "style", style));
    }
    return Map.of("operation", operations.get(index), "cells", row);
  }

  private void snap(String operation, long... arguments) {
    if (pictures.size() == MAX_STEPS) {
      throw new IllegalStateException(
          "more than " + MAX_STEPS + " steps for " + LENGTH + " elements");
    }
    operations.add(
        operation
            + LongStream.of(arguments)
                .mapToObj(argument -> " " + argument)
                .collect(Collectors.joining()));
    pictures.add(Arrays.copyOf(cells, Math.min(cells.length, 2 * LENGTH)));
  }

  private void exchange(long i, long j) {
    int held = cells[(int) i];
    cells[(int) i] = cells[(int) j];
    cells[(int) j] = held;
  }

  @Override
  public long length() {
    return LENGTH;
  }

  @Override
  public int scratchSize() {
    return scratchSize;
  }

  @Override
  public int elementBytes() {
    return ELEMENT_BYTES;
  }

  @Override
  public void move(long source, long target) {
    cells[(int) target] = cells[(int) source];
    snap("move", source, target);
  }

  @Override
  public void swap(long i, long j) {
    exchange(i, j);
    snap("swap", i, j);
  }

  @Override
  public void stash(long source, int slot, int count) {
    System.arraycopy(cells, (int) source, cells, LENGTH + slot, count);
    snap("stash", source, slot, count);
  }

  @Override
  public void unstash(int slot, long target, int count) {
    System.arraycopy(cells, LENGTH + slot, cells, (int) target, count);
    snap("unstash", slot, target, count);
  }

  @Override
  public void copy(long source, long target, long count) {
    System.arraycopy(cells, (int) source, cells, (int) target, (int) count);
    snap("copy", source, target, count);
  }

  @Override
  public void swapRanges(long first, long second, long count) {
    LongStream.range(0, count).forEach(i -> exchange(first + i, second + i));
    snap("swapRanges", first, second, count);
  }

  @Override
  public void reverse(long from, long to) {
    LongStream.range(0, (to - from) / 2).forEach(i -> exchange(from + i, to - 1 - i));
    snap("reverse", from, to);
  }
}
