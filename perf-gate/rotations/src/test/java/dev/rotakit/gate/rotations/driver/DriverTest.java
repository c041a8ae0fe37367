package dev.rotakit.gate.rotations.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotakit.Rotator;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Reference;
import dev.rotakit.gate.rotations.loading.Build;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DriverTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MERGE_SORT")
  void everyReferenceAndAPluginRotateLeft(ElementType type) {
    Driver driver = new LoadedDriver();
    Workload workload = new Workload(type, 10_000);
    for (String name :
        List.of("auto", "guava", "commons-lang", "collections-rotate", "copy-idiom", "one-liner")) {
      if (Reference.canRotate(name, type)) {
        Object data = workload.create(new Random(1));
        IntStream.of(9000, 7, 9000)
            .forEach(k -> driver.rotation(name, type.toString()).accept(data, k));
        assertThat(workload.isRotated(data, 18_007)).as(name).isTrue();
        assertThat(workload.isRotated(data, 18_008)).as(name).isFalse();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "dolphin", "guava", "commons-lang", "copy-idiom"})
  void theMergeSortSortsWithEachContender(String name) {
    Workload workload = new Workload(ElementType.MERGE_SORT, 10_000);
    Object data = workload.create(new Random(1));
    assertThat(workload.isRotated(data, 0)).isFalse();
    new LoadedDriver().rotation(name, "merge-sort").accept(data, 7);
    assertThat(workload.isRotated(data, 7)).isTrue();
  }

  @Test
  void oneWrongElementIsNoticed() {
    Workload workload = new Workload(ElementType.INT, 10_000);
    int[] data = (int[]) workload.create(new Random(1));
    data[9999]++;
    assertThat(workload.isRotated(data, 0)).isFalse();
  }

  @Test
  void aBuildThatBringsItsOwnApiRunsOnIt() throws Exception {
    Path api = Path.of(Rotator.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (DriverLoader alone = new DriverLoader(new Build(List.of(api)));
        DriverLoader ours = new DriverLoader(Build.BUILT_IN)) {
      assertThatThrownBy(() -> alone.driver().names())
          .hasMessageContaining("No rotation algorithm");
      assertThat(ours.loadClass(Rotator.class.getName()))
          .isNotSameAs(Rotator.class)
          .isNotSameAs(alone.loadClass(Rotator.class.getName()));
    }
  }
}
