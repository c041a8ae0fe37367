package dev.rotakit;

import java.util.Map;
import java.util.ServiceLoader;

/**
 * A way to rotate, written once against positions. It never sees a value, so the same code serves
 * every element type, and {@link Moves} counts by running it. Two things run in its place, and are
 * not counted: a {@link RawArrayRotation}'s second path, and the typed code to which {@code auto}
 * and {@code parallel} leave short ranges.
 *
 * <pre>{@code
 * public final class Flip implements RotationAlgorithm {
 *   public String name() { return "flip"; }
 *   public void rotate(Sequence s, long from, long middle, long to) {
 *     s.reverse(from, middle);
 *     s.reverse(middle, to);
 *     s.reverse(from, to);
 *   }
 * }
 * }</pre>
 *
 * <p>Register it as a {@link ServiceLoader} provider. All threads share one instance.
 */
public interface RotationAlgorithm {
  /** A unique name of lower-case letters and digits, with single hyphens between words. */
  String name();

  /**
   * Exchanges {@code [from, middle)} and {@code [middle, to)}. Called only with {@code from <
   * middle < to}. The sequence is for the calling thread, unless it {@link Sequence#isShareable()
   * is shareable}.
   */
  void rotate(Sequence s, long from, long middle, long to);

  /**
   * The scratch slots that {@link #rotate} needs for parts of these lengths. A caller's own
   * sequence may have more, so do not read this answer back from {@link Sequence#scratchSize()}.
   */
  default int scratchSize(long left, long right, int elementBytes) {
    return 1;
  }

  /**
   * Whether {@link #rotate} makes do with any {@link Sequence#scratchSize()} from 1 up. If not, a
   * caller's own sequence with too little scratch is refused.
   */
  default boolean acceptsLessScratch() {
    return false;
  }

  /** The most moves made with this much scratch. The TCK holds the algorithm to it. */
  default long maxMoves(long left, long right, int scratchSize) {
    return 3 * (left + right);
  }

  /** One line for listings. */
  default String description() {
    return "";
  }

  /** The names of the options that {@link #withOptions} takes, each with a line on its meaning. */
  default Map<String, String> options() {
    return Map.of();
  }

  /**
   * Returns a copy with the given values, whose keys are some or all of {@link #options()}. This
   * instance is shared, and stays as it is.
   *
   * @throws IllegalArgumentException if a value is invalid
   */
  default RotationAlgorithm withOptions(Map<String, String> values) {
    throw new IllegalArgumentException(name() + " does not implement withOptions");
  }

  /** The highest priority is {@link Rotator#preferred() preferred}. {@code auto} has 100. */
  default int priority() {
    return 0;
  }
}
