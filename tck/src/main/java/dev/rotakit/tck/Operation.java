package dev.rotakit.tck;

import dev.rotakit.Sequence;
import java.util.List;

/**
 * One call of a sequence's method, and the thread that made it.
 *
 * @param byCaller whether that is the thread that called the algorithm, and so no worker
 */
record Operation(Kind kind, long first, long second, long count, Thread thread, boolean byCaller) {
  /** Positions are locations too, so slots get negative ones. */
  private static final long SLOT_0 = -(1L << 32);

  /** A sequence may swap through a buffer of its own, which counts as one more location. */
  private static final Span SWAP_BUFFER = new Span(-1, 0, true);

  enum Kind {
    MOVE("move(%s, %s)"),
    SWAP("swap(%s, %s)"),
    STASH("stash(%s, %s, %s)"),
    UNSTASH("unstash(%s, %s, %s)"),
    COPY("copy(%s, %s, %s)"),
    SWAP_RANGES("swapRanges(%s, %s, %s)"),
    REVERSE("reverse(%s, %s)");

    private final String format;

    Kind(String format) {
      this.format = format;
    }
  }

  /** The locations {@code [start, end)}. */
  record Span(long start, long end, boolean isWritten) {
    boolean conflictsWith(Span other) {
      return (isWritten || other.isWritten)
          && Math.max(start, other.start) < Math.min(end, other.end);
    }
  }

  void applyTo(Sequence s) {
    switch (kind) {
      case MOVE -> s.move(first, second);
      case SWAP -> s.swap(first, second);
      case STASH -> s.stash(first, (int) second, (int) count);
      case UNSTASH -> s.unstash((int) first, second, (int) count);
      case COPY -> s.copy(first, second, count);
      case SWAP_RANGES -> s.swapRanges(first, second, count);
      case REVERSE -> s.reverse(first, second);
    }
  }

  List<Span> spans() {
    return switch (kind) {
      case MOVE, COPY -> List.of(read(first), written(second));
      case STASH -> List.of(read(first), written(SLOT_0 + second));
      case UNSTASH -> List.of(read(SLOT_0 + first), written(second));
      case SWAP -> List.of(written(first), written(second));
      case SWAP_RANGES -> List.of(written(first), written(second), SWAP_BUFFER);
      case REVERSE -> List.of(new Span(first, second, true));
    };
  }

  private Span read(long start) {
    return new Span(start, start + count, false);
  }

  private Span written(long start) {
    return new Span(start, start + count, true);
  }

  boolean touches(long location) {
    return conflictsWith(new Span(location, location + 1, true));
  }

  /** Whether one of the two writes what the other uses. */
  boolean conflictsWith(Operation other) {
    for (Span span : other.spans()) {
      if (conflictsWith(span)) {
        return true;
      }
    }
    return false;
  }

  private boolean conflictsWith(Span other) {
    for (Span span : spans()) {
      if (span.conflictsWith(other)) {
        return true;
      }
    }
    return false;
  }

  /** On whichever thread, since a pool may hand the same work to another next time. */
  boolean repeats(Operation other) {
    return kind == other.kind
        && first == other.first
        && second == other.second
        && count == other.count;
  }

  @Override
  public String toString() {
    return kind.format.formatted(first, second, count)
        + (byCaller ? " on the calling thread" : " on the thread " + name(thread));
  }

  /** A virtual thread has none. */
  static String name(Thread thread) {
    return thread.getName().isEmpty() ? "#" + thread.getId() : thread.getName();
  }
}
