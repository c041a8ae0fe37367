package dev.rotakit.plugins;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Sequence;
import java.util.Map;

/**
 * Cycles the shorter part through as many whole blocks as fit, then rotates what is left.
 *
 * <pre>
 * AA bb cc d   becomes   bb cc AA d   and AA d remains
 * </pre>
 *
 * <p>1.85 moves per element on average and under 3 at worst; see {@link BlockCycleCost}. By
 * Valentin Blomer and Kai-Uwe Bux, 2026.
 */
public final class BlockCycle implements RotationAlgorithm {
  /**
   * An array copy takes nanoseconds to start, and this much still stays in the first-level cache.
   */
  static final Size TUNED = Size.kibibytes(8);

  private final Size buffer;
  private final Size batch;

  /** With the buffer and batch that are tuned for the JVM. */
  public BlockCycle() {
    this(TUNED, TUNED);
  }

  private BlockCycle(Size buffer, Size batch) {
    this.buffer = buffer;
    this.batch = batch;
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    int fits = buffer.within(s);
    long left = middle - from;
    long right = to - middle;
    while (Math.min(left, right) > fits) {
      if (left == right) {
        s.swapRanges(from, from + left, left);
        return;
      } else if (left < right) {
        long settled = right / left;
        Blocks.cycle(s, from, left, settled + 1, batch.within(s));
        from += settled * left;
        right -= settled * left;
      } else {
        long settled = left / right;
        Blocks.cycle(s, from + left, -right, settled + 1, batch.within(s));
        left -= settled * right;
      }
    }
    if (left > 0 && right > 0) {
      s.rotateBuffered(from, from + left, from + left + right);
    }
  }

  @Override
  public String name() {
    return "block-cycle";
  }

  @Override
  public String description() {
    return "Cycles whole blocks, following Euclid's algorithm (Blomer and Bux)";
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    int wanted = Math.max(buffer.of(elementBytes), batch.of(elementBytes));
    return (int) Math.min(wanted, Math.min(left, right));
  }

  @Override
  public boolean acceptsLessScratch() {
    return true;
  }

  @Override
  public long maxMoves(long left, long right, int scratchSize) {
    return 3 * (left + right - Euclid.gcd(left, right));
  }

  @Override
  public Map<String, String> options() {
    return Map.of(
        "buffer", "a shorter part up to this size takes the buffered step (" + buffer + ")",
        "batch", "columns moved together; changes the speed, never the count (" + batch + ")");
  }

  @Override
  public RotationAlgorithm withOptions(Map<String, String> values) {
    return new BlockCycle(buffer.unless(values, "buffer"), batch.unless(values, "batch"));
  }
}
