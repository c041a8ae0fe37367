package dev.rotakit.gate.rotations.measure;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.plan.Interleaving;
import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.statistics.SequentialTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CellTimerTest {
  @Test
  void everyCellIsTimedForLongInOneOfItsFirstForks() {
    Map<Interleaving, Long> cells = new LinkedHashMap<>();
    LongStream.rangeClosed(2, 77)
        .mapToObj(bytes -> new Cell("a", ElementType.BYTE, bytes, Split.UNIFORM))
        .forEach(
            cell ->
                cells.put(new Interleaving(List.of(new Side(cell, Build.BUILT_IN, false))), 0L));
    assertThat(
            IntStream.range(0, SequentialTest.FIRST)
                .mapToObj(fork -> CellTimer.measurementTime(cells, fork).longer())
                .flatMap(
                    longer ->
                        Maps.filterValues(longer, nanos -> nanos >= 100_000_000).keySet().stream()))
        .containsExactlyInAnyOrderElementsOf(cells.keySet());
  }
}
