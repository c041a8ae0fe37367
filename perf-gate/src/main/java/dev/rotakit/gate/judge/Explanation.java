package dev.rotakit.gate.judge;

import java.util.List;

/**
 * Where the time or the allocation of a regressed benchmark went, by a profile of each side. It has
 * no say in the verdict.
 *
 * @param unit of every share: {@code ns} or {@code B}, for an operation
 * @param rises the methods, or the allocation sites, that rose most, largest rise first
 * @param calls the call tree, each call followed by those that it makes
 */
public record Explanation(String name, String unit, List<Share> rises, List<Call> calls) {
  /** What one method costs in an operation, on the baseline and on the candidate. */
  public record Share(String method, double before, double after) {
    public double rise() {
      return after - before;
    }
  }

  /** A method with all that it calls. The whole operation has depth 0. */
  public record Call(int depth, Share share) {}

  public boolean isAllocation() {
    return unit.equals("B");
  }
}
