package dev.rotakit.gate.rotation.measure;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import dev.rotakit.gate.rotation.Cell;
import dev.rotakit.gate.rotation.ElementType;
import dev.rotakit.gate.rotation.Split;
import dev.rotakit.gate.rotation.loading.Build;
import dev.rotakit.gate.rotation.plan.Interleaving;
import dev.rotakit.gate.rotation.plan.Side;
import dev.rotakit.gate.statistics.SequentialTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class GateTest {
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
                .mapToObj(fork -> Gate.measurementTime(cells, fork).longer())
                .flatMap(
                    longer ->
                        Maps.filterValues(longer, nanos -> nanos >= 100_000_000).keySet().stream()))
        .containsExactlyInAnyOrderElementsOf(cells.keySet());
  }
}
