package dev.rotakit.tck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Knows where every element of a range of any length is, as runs of neighbours. That is cheap for
 * an algorithm that moves blocks, and any other is cut short.
 */
final class RunSequence extends GuardedSequence {
  /** With fewer moves than this in an operation, runs take longer than labels would. */
  private static final int FEWEST_MOVES_PER_OPERATION = 64;

  /** Elements that started at {@code origin}, {@code origin + step} and so on. */
  private record Run(long origin, int step, long length) {
    Run part(long offset, long count) {
      return new Run(origin + step * offset, step, count);
    }

    Run reversed() {
      return new Run(origin + step * (length - 1), -step, length);
    }
  }

  /** By first location, without gaps. */
  private final NavigableMap<Long, Run> runs = new TreeMap<>();

  private final long mostWork;
  private long work;

  RunSequence(Input input, int scratchSize, long mostWork) {
    super(input, scratchSize);
    this.mostWork = mostWork;
    runs.put(0L, new Run(0, 1, input.end() + scratchSize + 1));
  }

  /** The runs that were moved. */
  long work() {
    return work;
  }

  @Override
  boolean hasHadEnough(long operations) {
    return work > mostWork || moves() < FEWEST_MOVES_PER_OPERATION * operations;
  }

  @Override
  void transfer(long source, long target, long count) {
    write(target, count, read(source, count));
  }

  @Override
  void exchange(long first, long second, long count) {
    List<Run> held = read(first, count);
    transfer(second, first, count);
    write(second, count, held);
  }

  @Override
  void mirror(long from, long to) {
    List<Run> parts = read(from, to - from);
    Collections.reverse(parts);
    parts.replaceAll(Run::reversed);
    write(from, to - from, parts);
  }

  @Override
  void checkResult() {
    long position = input.from();
    for (Run run : read(position, input.length())) {
      for (long offset : new long[] {0, run.length - 1}) {
        long expected = input.origin(position + offset);
        long actual = run.part(offset, 1).origin;
        if (actual != expected) {
          throw new Violation(
              Rule.RESULT,
              input,
              "the element from position " + expected + " at " + (position + offset),
              "the element from " + actual);
        }
      }
      position += run.length;
    }
  }

  private List<Run> read(long start, long count) {
    List<Run> parts = new ArrayList<>();
    for (long done = 0; done < count; work++) {
      Map.Entry<Long, Run> entry = at(start + done);
      long offset = start + done - entry.getKey();
      long taken = Math.min(count - done, entry.getValue().length - offset);
      parts.add(entry.getValue().part(offset, taken));
      done += taken;
    }
    return parts;
  }

  private void write(long start, long count, List<Run> parts) {
    cutAt(start);
    cutAt(start + count);
    runs.subMap(start, start + count).clear();
    long location = start;
    for (Run part : parts) {
      runs.put(location, part);
      location += part.length;
    }
    joinAt(location);
    joinAt(start);
  }

  private void cutAt(long location) {
    Map.Entry<Long, Run> entry = at(location);
    long offset = location - entry.getKey();
    if (offset > 0) {
      Run run = entry.getValue();
      runs.put(entry.getKey(), run.part(0, offset));
      runs.put(location, run.part(offset, run.length - offset));
    }
  }

  private void joinAt(long location) {
    Map.Entry<Long, Run> entry = runs.lowerEntry(location);
    Run next = runs.get(location);
    if (entry != null && next != null) {
      Run run = entry.getValue();
      if (run.part(run.length, next.length).equals(next)) {
        runs.remove(location);
        runs.put(entry.getKey(), run.part(0, run.length + next.length));
      }
    }
  }

  private Map.Entry<Long, Run> at(long location) {
    return Objects.requireNonNull(runs.floorEntry(location));
  }
}
