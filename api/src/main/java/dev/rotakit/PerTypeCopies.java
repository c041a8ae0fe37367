package dev.rotakit;

import java.util.Optional;

/**
 * Runs a separate copy of an algorithm's class for each kind of sequence.
 *
 * <p>The JIT keeps one profile per call site. Once three kinds of sequence have passed through an
 * element-by-element loop it stops inlining there, and the loop runs about ten times slower. Each
 * copy sees one kind. Only a {@link SelfContainedClass} is copied, so nothing else can change.
 */
final class PerTypeCopies extends ClassValue<Optional<RotationAlgorithm>> {
  private static final ClassValue<Optional<PerTypeCopies>> BY_ALGORITHM =
      new ClassValue<>() {
        @Override
        protected Optional<PerTypeCopies> computeValue(Class<?> type) {
          return SelfContainedClass.of(type).map(PerTypeCopies::new);
        }
      };

  private final SelfContainedClass original;

  private PerTypeCopies(SelfContainedClass original) {
    this.original = original;
  }

  /** An equivalent of the algorithm that dispatches to its copies, or the algorithm itself. */
  static RotationAlgorithm wrap(RotationAlgorithm algorithm) {
    return BY_ALGORITHM
        .get(algorithm.getClass())
        .<RotationAlgorithm>map(copies -> new Dispatcher(algorithm, copies))
        .orElse(algorithm);
  }

  @Override
  protected Optional<RotationAlgorithm> computeValue(Class<?> sequenceType) {
    return original.instantiateCopy();
  }

  private record Dispatcher(RotationAlgorithm algorithm, PerTypeCopies copies)
      implements RotationAlgorithm {
    @Override
    public String name() {
      return algorithm.name();
    }

    @Override
    public void rotate(Sequence s, long from, long middle, long to) {
      copies.get(s.getClass()).orElse(algorithm).rotate(s, from, middle, to);
    }

    @Override
    public int scratchSize(long left, long right, int elementBytes) {
      return algorithm.scratchSize(left, right, elementBytes);
    }
  }
}
