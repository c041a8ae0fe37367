package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class MovesTest {
  @Test
  void tellsArrayMovesFromScratchMoves() {
    Moves moves =
        Moves.count(
            Stub.of(
                9,
                (s, from, middle, to) -> {
                  s.stash(0, 2, 3);
                  s.unstash(2, 0, 2);
                  s.move(0, 1);
                  s.swap(0, 1);
                  s.copy(0, 1, 5);
                  s.swapRanges(0, 5, 4);
                  s.reverse(2, 9);
                }),
            10,
            3);
    assertThat(moves.toScratch()).isEqualTo(3);
    assertThat(moves.fromScratch()).isEqualTo(2);
    assertThat(moves.withinArray()).isEqualTo(1 + 3 + 5 + 12 + 9);
    assertThat(moves.total()).isEqualTo(35);
    assertThat(moves.peakScratch()).isEqualTo(5);
    assertThat(moves.toString()).startsWith("35 moves");
  }

  @Test
  void shiftsWrapAndWholeTurnsAreFree() {
    assertThat(Moves.count(new Stub(), 7, 14).total()).isZero();
    assertThat(Moves.count(new Stub(), 0, 1).total()).isZero();
    assertThat(Moves.count(Stub.of(2, Sequence::rotateBuffered), 7, -2).total()).isEqualTo(9);
  }

  @Test
  void nonsenseIsRefused() {
    assertThatThrownBy(() -> Moves.count(new Stub(), -1, 0))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Moves.count(new Stub(), 5, 1, 0))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Moves.count(Stub.of(-1, Sequence::rotateBuffered), 5, 1))
        .hasMessageContaining("declares -1");
    List<Stub.Body> strays =
        List.of(
            (s, f, m, t) -> s.move(t, f),
            (s, f, m, t) -> s.move(f, t),
            (s, f, m, t) -> s.stash(f, 1, 1),
            (s, f, m, t) -> s.unstash(0, t, 1),
            (s, f, m, t) -> s.reverse(f, t + 1));
    for (Stub.Body stray : strays) {
      assertThatThrownBy(() -> Moves.count(Stub.of(1, stray), 5, 1))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
  }
}
