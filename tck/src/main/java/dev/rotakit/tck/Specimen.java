package dev.rotakit.tck;

/** A real array, with known values in and around the range of an input. */
final class Specimen {
  /** The surroundings that are filled and checked, on each side. */
  private static final int WATCHED = 4096;

  final Object array;
  private final Values values;
  private final Input input;
  private final long start;
  private final long end;
  private final long phase;

  /** Specimens of different phases have different values. */
  Specimen(ArrayKind kind, Object array, Input input, long phase) {
    this(Values.of(kind), array, input, phase);
  }

  Specimen(Values values, Object array, Input input, long phase) {
    this.array = array;
    this.values = values;
    this.input = input;
    this.start = Math.max(0, input.from() - WATCHED);
    this.end = Math.min(input.end(), input.to() + WATCHED);
    this.phase = phase;
    values.fill(array, start, end, start + phase);
  }

  Specimen(ArrayKind kind, Input input, long phase) {
    this(kind, kind.create(input.end()), input, phase);
  }

  /** Throws unless the range has turned left by this much in all, and nothing else has changed. */
  void requireTurned(long distance) {
    requireTurned(distance, input);
  }

  /** A violation names this call, which is one of several on the same range. */
  void requireTurned(long distance, Input call) {
    long shift = distance % input.length();
    long seam = input.to() - shift;
    require(call, Rule.RANGE, start, input.from(), start);
    require(call, Rule.RANGE, input.to(), end, input.to());
    require(call, Rule.RESULT, input.from(), seam, input.from() + shift);
    require(call, Rule.RESULT, seam, input.to(), input.from());
  }

  private void require(Input call, Rule rule, long from, long to, long origin) {
    int index = values.mismatch(array, from, to, origin + phase);
    if (index >= 0) {
      throw new Violation(
          rule,
          call,
          values.show(origin + phase + index - from) + " at index " + index,
          Values.show(array, index));
    }
  }
}
