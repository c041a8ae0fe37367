package dev.rotakit.plugins;

import dev.rotakit.Sequence;

/**
 * {@link Tower} with half the scratch and fewer moves. Of a batch's filling, only the part that
 * lies in its own bottom floor is stashed. The rest is still in place when the top floor is free.
 */
final class LeanTower {
  private LeanTower() {}

  /** Scratch must hold the short side of the base or one block, whichever is more. */
  static void rotate(Sequence s, long from, long middle, long to, Base base) {
    int waiting = base.size(0);
    s.stash(from + base.filling(0), 0, waiting);
    for (long batch = base.firstBatch(); batch > 0; batch--) {
      int size = base.size(batch);
      int direct = Math.min(size, waiting);
      int stashed = size - direct;
      int stashedAt = base.l() < base.r() ? 0 : direct;
      int directAt = base.l() < base.r() ? stashed : 0;
      long filling = from + base.filling(batch);
      long bottom = from + base.bottom(batch);
      s.stash(filling + stashedAt, waiting, stashed);
      long top = Tower.dropFloors(s, from, middle, to, base, bottom, Tower.TO_THE_TOP, size);
      s.copy(filling + directAt, top + directAt, direct);
      s.unstash(waiting, top + stashedAt, stashed);
    }
    long bottom = from + base.bottom(0);
    s.unstash(
        0, Tower.dropFloors(s, from, middle, to, base, bottom, Tower.TO_THE_TOP, waiting), waiting);
  }
}
