package dev.rotakit.tck;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.BooleanSupplier;

/**
 * Rule 9: what calls allocate, on ranges that are each four times as long as the last. A buffer of
 * a fixed size stops growing, whatever the length from which it is used.
 */
final class Growth {
  /** Below this, a buffer that has an upper limit may not have reached it. */
  static final int FIRST_LENGTH = 1 << 18;

  /** The shortest at which growth can have shown. */
  static final int THIRD_LENGTH = 16 * FIRST_LENGTH;

  /** A bit for each element is just over a byte for every ten. */
  private static final int ELEMENTS_PER_BYTE = 10;

  private static final int LENGTHS_IN_A_ROW = 3;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private long last;
  private int inARow;

  /** Returns what the call does. */
  boolean measure(Input input, BooleanSupplier call) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    boolean answer = call.getAsBoolean();
    long bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
    inARow = bytes < input.length() / ELEMENTS_PER_BYTE ? 0 : bytes < 3 * last ? 1 : inARow + 1;
    if (inARow == LENGTHS_IN_A_ROW) {
      throw new Violation(
          Rule.MEMORY,
          input,
          "memory that does not grow with the range, besides the declared scratch",
          bytes + " bytes allocated, and " + last + " on a quarter of the length");
    }
    last = bytes;
    return answer;
  }
}
