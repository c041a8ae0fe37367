package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotakit.Moves;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.Rotator;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  @Test
  void aRotatorShowsItsOptions() {
    assertThat(Rotator.named("Tower:block=16KiB")).hasToString("Rotator[tower:block=16KiB]");
    assertThat(Rotator.of(RotationAlgorithms.named("block-cycle:buffer=1:batch=32B")))
        .hasToString("Rotator[block-cycle:buffer=1:batch=32B]");
    assertThat(Rotator.named("tower")).hasToString("Rotator[tower]");
  }

  @ParameterizedTest
  @CsvSource({
    "tower:block=100,200",
    "tower:block=32B,8",
    "tower:block=1B,2",
    "tower:block=2KiB,512",
    "block-cycle:buffer=3:batch=9,9",
    "block-cycle:buffer=9:batch=3,9"
  })
  void sizesAreInElementsOrBytes(String spec, int slotsForLongs) {
    assertThat(RotationAlgorithms.named(spec).scratchSize(1 << 20, 1 << 20, 8))
        .isEqualTo(slotsForLongs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "", "many", "1.5", "9999999999", "999999999KiB"})
  void aBadSizeNamesTheOption(String value) {
    assertThatThrownBy(() -> RotationAlgorithms.named("block-cycle:batch=" + value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("batch")
        .hasMessageContaining("'" + value + "'");
  }

  @Test
  void listingsShowTheCurrentValues() {
    assertThat(RotationAlgorithms.named("block-cycle:buffer=7:batch=32B").options().toString())
        .contains("(7 elements)", "(32B)");
    assertThat(RotationAlgorithms.named("tower:block=2048B").options().get("block"))
        .contains("(2KiB)");
    assertThat(RotationAlgorithms.all()).allMatch(algorithm -> !algorithm.description().isEmpty());
  }

  @Test
  void theModuleAndTheClassPathProvideTheSameAlgorithms() throws IOException {
    try (InputStream in = Files.newInputStream(Path.of("target/classes/module-info.class"))) {
      assertThat(ModuleDescriptor.read(in).provides().iterator().next().providers())
          .containsExactlyInAnyOrderElementsOf(
              RotationAlgorithms.all().stream().map(a -> a.getClass().getName()).toList());
    }
  }

  @Test
  void theDecoratorWrapsAnyAlgorithm() {
    RotationAlgorithm buffered = new Buffered(new Dolphin());
    assertThat(buffered.acceptsLessScratch()).isFalse();
    assertThat(buffered.name()).isEqualTo("buffered-dolphin");
    assertThat(Moves.count(buffered, 1000, 256).total()).isEqualTo(1256);
    assertThat(Moves.count(buffered, 1000, 257).total()).isEqualTo(1001);
  }
}
