package dev.rotakit.tck;

import java.util.BitSet;

/** The scratch slots written so far. Scratch may be huge, but is nearly always filled from 0. */
final class SlotSet {
  private final BitSet scattered = new BitSet();
  private int prefix;

  void add(int from, int to) {
    if (from > prefix) {
      scattered.set(from, to);
    } else if (to > prefix) {
      prefix = to;
    }
  }

  /** Whether all slots up to this one are written. */
  boolean startsWith(int slot) {
    return slot >= 0 && slot < prefix;
  }

  boolean covers(int from, int to) {
    return to <= prefix || firstMissingFrom(from) >= to;
  }

  int firstMissingFrom(int slot) {
    return scattered.nextClearBit(Math.max(slot, prefix));
  }
}
