package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.measure.Memory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTest {
  @Test
  void uniformShiftsAreSeededAndEvenlySpread() {
    int[] shifts = Split.UNIFORM.shifts(1001, 10, 5);
    assertThat(shifts)
        .isEqualTo(Split.UNIFORM.shifts(1001, 10, 5))
        .isNotEqualTo(Split.UNIFORM.shifts(1001, 10, 6));
    assertThat(IntStream.of(shifts).map(k -> (k - 1) / 100))
        .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  }

  @ParameterizedTest
  @CsvSource({"one,1", "half,500", "near-half,499", "third,333", "golden,382"})
  void fixedSplits(String split, int shift) {
    assertThat(Split.parse(split).shifts(1000, 2, 1)).containsExactly(shift, shift);
    assertThat(Split.parse(split).shifts(2, 1, 1)).containsExactly(1);
  }

  @Test
  void aCellThatCannotFitIsRefused() {
    List<Cell> cells = List.of(new Cell("auto", ElementType.LONG, 1L << 30, Split.UNIFORM));
    Memory.requireRoomFor(cells, 8L << 30);
    assertThatThrownBy(() -> Memory.requireRoomFor(cells, 2L << 30))
        .hasMessageContaining("auto long 1GiB cannot fit");
  }
}
