package dev.rotakit.tck;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** The scratch of a sequence, beside what the algorithm declared. A caller's own has any amount. */
enum Scratch {
  DECLARED,
  ONE_MORE,
  DOUBLE,
  ROOM_FOR_THE_RANGE,
  ONE_LESS,
  HALF,
  AT_MOST_7,
  AT_MOST_3,
  AT_MOST_2,
  AT_MOST_1;

  static final List<Scratch> ENOUGH = List.copyOf(EnumSet.range(DECLARED, ROOM_FOR_THE_RANGE));
  static final List<Scratch> ANY = List.of(values());

  int slots(long declared, long length) {
    long slots =
        switch (this) {
          case DECLARED -> declared;
          case ONE_MORE -> declared + 1;
          case DOUBLE -> 2 * declared + 3;
          case ROOM_FOR_THE_RANGE -> declared + length;
          case ONE_LESS -> declared - 1;
          case HALF -> declared / 2;
          case AT_MOST_7 -> Math.min(declared, 7);
          case AT_MOST_3 -> Math.min(declared, 3);
          case AT_MOST_2 -> Math.min(declared, 2);
          case AT_MOST_1 -> Math.min(declared, 1);
        };
    return (int) Math.min(Integer.MAX_VALUE, Math.max(slots, Math.min(1, declared)));
  }

  @Override
  public String toString() {
    return switch (this) {
      case ONE_MORE -> "one slot more than declared";
      case DOUBLE -> "over twice the declared scratch";
      case ROOM_FOR_THE_RANGE -> "n slots more than declared";
      case ONE_LESS -> "one slot less than declared";
      case HALF -> "half the declared scratch";
      default -> "scratch " + name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }
}
