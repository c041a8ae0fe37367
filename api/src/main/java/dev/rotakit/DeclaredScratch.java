package dev.rotakit;

/** What an algorithm asks for. Anything wrong with it is reported before an element moves. */
final class DeclaredScratch {
  /** The longest array that every JVM allows. */
  private static final int MOST_BYTES = Integer.MAX_VALUE - 8;

  private DeclaredScratch() {}

  static int slots(RotationAlgorithm algorithm, long left, long right, int elementBytes) {
    return checked(algorithm, algorithm.scratchSize(left, right, elementBytes));
  }

  /** Arrays ask at a call site for each type, which so sees fewer of a profile's algorithms. */
  static int checked(RotationAlgorithm algorithm, int slots) {
    if (slots < 0) {
      throw new IllegalStateException(algorithm.name() + " declares " + slots + " scratch slots");
    }
    return slots;
  }

  /** For slots that have to fit one {@code byte[]}. */
  static int bytes(RotationAlgorithm algorithm, int slots, int elementBytes) {
    if ((long) slots * elementBytes > MOST_BYTES) {
      throw new IllegalStateException(
          describe(algorithm, slots, elementBytes) + ", more than an array can hold");
    }
    return slots * elementBytes;
  }

  /** The JVM's own error names neither who asked nor for how much. */
  static OutOfMemoryError noRoom(
      RotationAlgorithm algorithm, int slots, int elementBytes, OutOfMemoryError cause) {
    OutOfMemoryError error =
        new OutOfMemoryError(describe(algorithm, slots, elementBytes) + ": " + cause.getMessage());
    error.initCause(cause);
    return error;
  }

  private static String describe(RotationAlgorithm algorithm, int slots, int elementBytes) {
    return "%s declares %s scratch slots of %s bytes, or %s bytes"
        .formatted(algorithm.name(), slots, elementBytes, (long) slots * elementBytes);
  }
}
