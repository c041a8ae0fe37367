package dev.rotakit.plugins;

import dev.rotakit.RawArrayRotation;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import dev.rotakit.internal.DelegatesShortRanges;
import java.util.Map;
import java.util.ServiceLoader;

/**
 * {@link Tower}, cut into independent pieces for the caller and the fork-join pool. A range too
 * short to cut goes to {@link Auto}. The pieces are the same whoever runs them, and so are the
 * moves: tower's, and at most two blocks more for each piece.
 *
 * <p>The caller stashes those blocks before any piece starts. They shrink from 128 KiB to 16 KiB as
 * threads are added, so that this serial part stays under 0.5 MiB for 16 threads, and under 0.4% of
 * the data for more.
 */
@SuppressWarnings("exports") // The marker has no members.
public final class Parallel implements RawArrayRotation, DelegatesShortRanges {
  /** A shorter piece is still in its caller's cache, and is done before a helper has woken. */
  private static final int PIECE_BYTES = 8 * 1024 * 1024;

  /** Keeps a piece longer than its stashes, however wide the elements. */
  private static final int PIECE_ELEMENTS = 4;

  /** The blocks of all pieces together, so that scratch can come from the pool. */
  private static final int ALL_BLOCKS_BYTES = 256 * 1024;

  /** Below this, the jumps between blocks cost more than new scratch does. */
  private static final int SMALLEST_BLOCK_BYTES = 16 * 1024;

  /** On a sequence that brings too little scratch, blocks shrink to this before threads go. */
  private static final int SMALLEST_FITTED_BLOCK_BYTES = 1024;

  private static final int MOST_THREADS = 256;
  private static final Auto ALONE = new Auto();

  private final int threads;

  /** For {@link ServiceLoader}: a thread for each processor. */
  public Parallel() {
    this(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
  }

  private Parallel(int threads) {
    this.threads = threads;
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    long left = middle - from;
    long right = to - middle;
    int pieces = pieces(to - from, s.elementBytes());
    int mostSlots = Integer.MAX_VALUE;
    if (pieces > 1 && s.scratchSize() < scratchSize(left, right, s.elementBytes())) {
      mostSlots = s.scratchSize();
      int smallest = Math.max(1, SMALLEST_FITTED_BLOCK_BYTES / s.elementBytes());
      pieces = Math.min(pieces, mostSlots / (2 * smallest));
    }
    if (pieces < 2) {
      ALONE.rotate(s, from, middle, to);
      return;
    }
    int width = Math.min(width(pieces, s.elementBytes()), mostSlots / (2 * pieces));
    Crew.run(
        s,
        Math.min(left, right) <= width
            ? CutSlide.pieces(s, from, middle, to, pieces)
            : new CutTower(s, from, middle, to, Base.of(left, right, width, width)).pieces(pieces));
  }

  @Override
  public boolean rotateArray(Object array, Object scratch, int from, int middle, int to) {
    return ALONE.rotateArray(array, scratch, from, middle, to);
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    int pieces = pieces(left + right, elementBytes);
    if (pieces < 2) {
      return ALONE.scratchSize(left, right, elementBytes);
    }
    long shorter = Math.min(left, right);
    int width = width(pieces, elementBytes);
    return pieces * (shorter <= width ? (int) shorter : 2 * width);
  }

  private int pieces(long length, int elementBytes) {
    double bytes = (double) length * elementBytes;
    if (bytes < 2 * PIECE_BYTES) {
      return 1;
    }
    return (int) Math.min(Math.min(threads, length / PIECE_ELEMENTS), (long) (bytes / PIECE_BYTES));
  }

  private static int width(int pieces, int elementBytes) {
    return Math.max(1, Math.max(SMALLEST_BLOCK_BYTES, ALL_BLOCKS_BYTES / pieces) / elementBytes);
  }

  @Override
  public String name() {
    return "parallel";
  }

  @Override
  public String description() {
    return "Tower on several threads, from 16 MiB up; auto below that";
  }

  @Override
  public boolean acceptsLessScratch() {
    return true;
  }

  @Override
  public long maxMoves(long left, long right, int scratchSize) {
    return ALONE.maxMoves(left, right, scratchSize) + scratchSize;
  }

  @Override
  public Map<String, String> options() {
    return Map.of("threads", "the most threads at work, with the caller (" + threads + ")");
  }

  @Override
  public RotationAlgorithm withOptions(Map<String, String> values) {
    String text = values.getOrDefault("threads", Integer.toString(threads));
    int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > MOST_THREADS) {
      throw new IllegalArgumentException(
          "Option threads must be from 1 to " + MOST_THREADS + ", not '" + text + "'");
    }
    return new Parallel(count);
  }
}
