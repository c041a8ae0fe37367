package dev.rotakit.plugins;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Rotator;
import dev.rotakit.Sequence;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives any algorithm the buffered step: if the shorter part fits the buffer, it is stashed while
 * the longer one slides into place, in n + shorter moves. Otherwise the inner algorithm runs.
 *
 * <pre>{@code
 * Rotator r = Rotator.of(new Buffered(RotationAlgorithms.named("dolphin")));
 * }</pre>
 */
public sealed class Buffered implements RotationAlgorithm
    permits BufferedTrinity, BufferedTripleReverse {
  private static final Size PUBLISHED = Size.elements(256);

  private final RotationAlgorithm inner;
  private final Size buffer;

  /** Made at its first use, since every look-up creates this provider. A race makes two. */
  private @Nullable Rotator rotator;

  /** Named {@code buffered-} and the inner name, with a buffer of 256 elements. */
  public Buffered(RotationAlgorithm inner) {
    this(Objects.requireNonNull(inner, "algorithm"), PUBLISHED);
  }

  private Buffered(RotationAlgorithm inner, Size buffer) {
    this.inner = inner;
    this.buffer = buffer;
  }

  @Override
  public void rotate(Sequence s, long from, long middle, long to) {
    if (Math.min(middle - from, to - middle) <= buffer.within(s)) {
      s.rotateBuffered(from, middle, to);
    } else {
      rotator().rotateAt(s, from, middle, to);
    }
  }

  private Rotator rotator() {
    Rotator known = rotator;
    if (known == null) {
      known = Rotator.of(inner);
      rotator = known;
    }
    return known;
  }

  @Override
  public String name() {
    return "buffered-" + inner.name();
  }

  @Override
  public String description() {
    return "The buffered step where it fits, else " + inner.name();
  }

  @Override
  public int scratchSize(long left, long right, int elementBytes) {
    long shorter = Math.min(left, right);
    return shorter <= buffer.of(elementBytes)
        ? (int) shorter
        : inner.scratchSize(left, right, elementBytes);
  }

  @Override
  public boolean acceptsLessScratch() {
    return inner.acceptsLessScratch();
  }

  @Override
  public long maxMoves(long left, long right, int scratchSize) {
    return Math.max(left + right + Math.min(left, right), inner.maxMoves(left, right, scratchSize));
  }

  @Override
  public Map<String, String> options() {
    return Map.of(
        "buffer", "a shorter part up to this size takes the buffered step (" + buffer + ")");
  }

  @Override
  public RotationAlgorithm withOptions(Map<String, String> values) {
    return new Buffered(inner, buffer.unless(values, "buffer"));
  }
}
