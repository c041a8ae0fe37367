package dev.rotakit.plugins;

import dev.rotakit.Sequence;
import java.util.ArrayList;
import java.util.List;

/**
 * {@link Tower}'s steps, cut into stretches of equal work. A stretch is many batches of a wide
 * base, or a part of one tall batch.
 *
 * <p>A cut lies between two floors of a batch, and two blocks cross it: the floor above, which the
 * earlier piece needs last, and the batch's filling, which the later piece needs first. Both are
 * stashed before any piece starts. No cut lies below a bottom floor, so the piece that reads a
 * filling is the only one that overwrites it.
 */
record CutTower(Sequence s, long from, long middle, long to, Base base) {
  /** The first floor that the later piece overwrites. */
  private record Cut(long batch, long floor) {}

  /** At most {@code count}. Scratch must hold two blocks for each. */
  List<Runnable> pieces(int count) {
    List<Cut> cuts = cuts(count);
    List<Runnable> pieces = new ArrayList<>();
    for (int piece = 0; piece < cuts.size(); piece++) {
      boolean isLast = piece == cuts.size() - 1;
      Cut start = cuts.get(piece);
      Cut end = isLast ? new Cut(0, Tower.TO_THE_TOP) : cuts.get(piece + 1);
      int fillingSlot = 2 * piece * base.width();
      int endSlot = fillingSlot + base.width();
      if (start.batch != end.batch) {
        stashFilling(start.batch, fillingSlot);
      }
      s.stash(isLast ? from + base.filling(0) : end.floor, endSlot, base.size(end.batch));
      pieces.add(() -> run(start, end, fillingSlot, endSlot));
    }
    return pieces;
  }

  private List<Cut> cuts(int count) {
    long first = base.firstBatch();
    List<Cut> cuts = new ArrayList<>(List.of(new Cut(first, from + base.bottom(first))));
    long share = (to - from) / count;
    long placed = 0;
    for (long batch = first; batch >= 0 && base.size(batch) > 0; batch--) {
      long floor = from + base.bottom(batch);
      do {
        floor = Tower.above(from, middle, to, floor);
        placed += base.size(batch);
        if (floor >= from + base.length() && placed >= share * cuts.size() && cuts.size() < count) {
          cuts.add(new Cut(batch, floor));
        }
      } while (floor >= from + base.length());
    }
    return cuts;
  }

  private void run(Cut start, Cut end, int fillingSlot, int endSlot) {
    long floor = start.floor;
    for (long batch = start.batch; batch > end.batch; batch--) {
      if (batch != start.batch) {
        stashFilling(batch, fillingSlot);
      }
      shift(new Cut(batch, floor), Tower.TO_THE_TOP, fillingSlot);
      floor = from + base.bottom(batch - 1);
    }
    shift(new Cut(end.batch, floor), end.floor, endSlot);
  }

  private void stashFilling(long batch, int slot) {
    s.stash(from + base.filling(batch), slot, base.size(batch));
  }

  private void shift(Cut start, long stop, int slot) {
    int size = base.size(start.batch);
    s.unstash(slot, Tower.dropFloors(s, from, middle, to, base, start.floor, stop, size), size);
  }
}
