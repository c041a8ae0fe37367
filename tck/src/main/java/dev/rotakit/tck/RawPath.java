package dev.rotakit.tck;

import dev.rotakit.RawArrayRotation;
import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;

/** The raw path on one kind of array. It is called directly, so that the kit sets the scratch. */
final class RawPath {
  /**
   * A scratch array up to this long is used again, since making one may cost more than the call.
   */
  private static final int LONGEST_KEPT = 1 << 20;

  private static final int LONGEST_RETRIED = 1 << 25;

  /**
   * A call up to this long that was declined is tried on equal values too, which a path may look
   * for.
   */
  private static final int LONGEST_DECLINED = 1 << 14;

  private static final int MOST_KEPT = 8;
  private static final int LEFTOVERS_PHASE = 4001;

  final ArrayKind kind;
  private final Subject subject;
  private final RawArrayRotation algorithm;
  private final Map<Integer, Object> kept = new HashMap<>();
  private final LongSummaryStatistics accepted = new LongSummaryStatistics();

  RawPath(Subject subject, ArrayKind kind) {
    this.kind = kind;
    this.subject = subject;
    this.algorithm = (RawArrayRotation) subject.algorithm();
  }

  /** The lengths of the ranges that it did not decline. */
  LongSummaryStatistics accepted() {
    return accepted;
  }

  Input fitted(Input shape) {
    return shape.in(shape.setting().withWidth(kind.bytes));
  }

  void check(Input shape, Growth growth) {
    check(kind.create(shape.end()), shape, growth);
  }

  /** The array must end where the input does. */
  void check(Object array, Input shape, Growth growth) {
    Input input = fitted(shape);
    Object scratch = scratch(input);
    try {
      if (verified(array, scratch, input, growth)) {
        accepted.accept(input.length());
      }
    } catch (Violation found) {
      throw diagnose(found, array, input, Array.getLength(scratch));
    }
  }

  /** Saves filling and comparing a long array for a call that is likely to be declined. */
  void checkUnlessDeclined(Object array, Input shape) {
    Input input = fitted(shape);
    try {
      if (!call(array, scratch(input), input)) {
        return;
      }
    } catch (Violation again) {
      // The check meets it again, and says more.
    }
    check(array, shape, new Growth());
  }

  private boolean verified(Object array, Object scratch, Input input, Growth growth) {
    boolean ran = verified(Values.of(kind), array, scratch, input, growth);
    if (ran || input.length() <= LONGEST_DECLINED) {
      for (Values equal : Values.allEqual(kind)) {
        verified(equal, array, scratch, input, new Growth());
      }
    }
    return ran;
  }

  private boolean verified(
      Values values, Object array, Object scratch, Input input, Growth growth) {
    Specimen specimen = new Specimen(values, array, input, 0);
    boolean ran = growth.measure(input, () -> call(array, scratch, input));
    try {
      specimen.requireTurned(ran ? input.left() : 0);
    } catch (Violation found) {
      throw ran ? found : found.on(", which it declined and so had to leave untouched");
    }
    return ran;
  }

  /** What goes away with plenty of clean scratch was an overrun, or a read of leftovers. */
  private Violation diagnose(Violation found, Object array, Input input, int slots) {
    String where = ", on the raw path for " + kind;
    if (found.rule != Rule.MEMORY && input.length() <= LONGEST_RETRIED) {
      Object plenty = kind.create(2L * slots + input.length() + LEFTOVERS_PHASE);
      try {
        verified(array, plenty, input, new Growth());
        return found.under(Rule.SCRATCH, where + ", with " + slots + " used slots of scratch");
      } catch (Violation again) {
        // Scratch has no part in it.
      }
    }
    return found.under(
        found.getCause() instanceof IndexOutOfBoundsException ? Rule.RANGE : found.rule, where);
  }

  boolean call(Object array, Object scratch, Input input) {
    return subject.work(
        input,
        () ->
            algorithm.rotateArray(
                array, scratch, (int) input.from(), (int) input.middle(), (int) input.to()));
  }

  /** Full of leftovers, as a pooled array is. */
  Object scratch(Input input) {
    int slots = subject.slots(input);
    Object scratch = kept.get(slots);
    if (scratch == null) {
      scratch = kind.create(slots);
      Values.of(kind).fill(scratch, 0, slots, LEFTOVERS_PHASE);
      if (kept.size() == MOST_KEPT) {
        kept.clear();
      }
      if (slots <= LONGEST_KEPT) {
        kept.put(slots, scratch);
      }
    }
    return scratch;
  }

  void release() {
    kept.clear();
  }
}
