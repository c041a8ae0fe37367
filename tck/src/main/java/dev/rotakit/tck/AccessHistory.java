package dev.rotakit.tck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which threads used each location in one call. Only where there were two can there be a race. */
final class AccessHistory {
  /** From here on no span is cut, so those that exist serve as a sample. */
  private static final int MOST_SPANS = 10_000;

  /** A slot may change threads thousands of times. */
  private static final int MOST_CHANGES = 4;

  /**
   * A location that several threads used.
   *
   * @param lastOfAThread the accesses, counted from 1, after which another thread came
   */
  record Shared(long location, Set<Integer> lastOfAThread) {}

  private record Change(int afterAccess, Thread from) {}

  private record Accesses(int count, @Nullable Thread latest, List<Change> changes) {
    Accesses plus(Thread thread) {
      if (latest == null || latest == thread || changes.size() == MOST_CHANGES) {
        return new Accesses(count + 1, thread, changes);
      }
      List<Change> more = new ArrayList<>(changes);
      more.add(new Change(count, latest));
      return new Accesses(count + 1, thread, more);
    }
  }

  /** By first location, without gaps. Neighbours differ. */
  private final NavigableMap<Long, Accesses> spans = new TreeMap<>();

  private final Map<Thread, Operation> lastOfWorkers = new LinkedHashMap<>();
  private final Set<Operation.Kind> kindsOfWorkers = new HashSet<>();

  AccessHistory() {
    spans.put(Long.MIN_VALUE, new Accesses(0, null, List.of()));
  }

  void add(Operation operation) {
    if (!operation.byCaller()) {
      lastOfWorkers.put(operation.thread(), operation);
      kindsOfWorkers.add(operation.kind());
    }
    // An operation is one access, also where what it reads and writes overlap.
    long done = Long.MIN_VALUE;
    List<Operation.Span> used = new ArrayList<>(operation.spans());
    used.sort(Comparator.comparingLong(Operation.Span::start));
    for (Operation.Span span : used) {
      long start = Math.max(span.start(), done);
      if (start < span.end()) {
        add(start, span.end(), operation.thread());
        done = span.end();
      }
    }
  }

  private void add(long start, long end, Thread thread) {
    if (spans.size() < MOST_SPANS) {
      spans.put(start, at(start));
      spans.put(end, at(end));
    }
    spans.subMap(start, end).replaceAll((location, accesses) -> accesses.plus(thread));
    if (spans.size() < MOST_SPANS) {
      spans.remove(end, at(end - 1));
      spans.remove(start, at(start - 1));
    }
  }

  private Accesses at(long location) {
    return Objects.requireNonNull(spans.floorEntry(location)).getValue();
  }

  /** One for each way in which threads took turns, that of the narrowest span first. */
  List<Shared> shared() {
    Map<Accesses, Shared> distinct = new LinkedHashMap<>();
    spans.entrySet().stream()
        .filter(span -> !span.getValue().changes.isEmpty())
        .sorted(Comparator.comparingLong(span -> width(span.getKey())))
        .forEach(span -> distinct.putIfAbsent(span.getValue(), shared(span)));
    return List.copyOf(distinct.values());
  }

  private long width(long start) {
    return Objects.requireNonNullElse(spans.higherKey(start), start + 1) - start;
  }

  private static Shared shared(Map.Entry<Long, Accesses> span) {
    return new Shared(
        span.getKey(),
        span.getValue().changes.stream().map(Change::afterAccess).collect(Collectors.toSet()));
  }

  /** The last operation of each worker, in the order in which the workers began. */
  List<Operation> lastOfWorkers() {
    return List.copyOf(lastOfWorkers.values());
  }

  Set<Operation.Kind> kindsOfWorkers() {
    return Set.copyOf(kindsOfWorkers);
  }
}
