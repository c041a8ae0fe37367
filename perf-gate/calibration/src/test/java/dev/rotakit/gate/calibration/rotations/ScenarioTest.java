package dev.rotakit.gate.calibration.rotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.Moves;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Rotator;
import dev.rotakit.plugins.Trinity;
import java.io.InputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScenarioTest {
  /** Otherwise a planted slowdown could be caught for the wrong reason. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SCRATCH")
  void anEditChangesTheCodeButNeitherTheResultNorTheMovesOnInts(Scenario scenario)
      throws Exception {
    byte[] original;
    try (InputStream in = Trinity.class.getResourceAsStream("Trinity.class")) {
      original = in.readAllBytes();
    }
    byte[] edited = scenario.edit.apply(original);
    assertThat(edited).isNotEqualTo(scenario.baseline(original));
    Class<?> type =
        new ClassLoader(getClass().getClassLoader()) {
          Class<?> define() {
            return defineClass(null, edited, 0, edited.length);
          }
        }.define();
    RotationAlgorithm algorithm = (RotationAlgorithm) type.getConstructor().newInstance();
    int[] a = IntStream.range(0, 16).toArray();
    for (int call = 0; call < 48; call++) {
      Rotator.of(algorithm).rotateLeft(a, 1 + call % 8);
    }
    assertThat(a).isEqualTo(IntStream.range(0, 16).map(i -> (i + 6 * 36) % 16).toArray());
    assertThat(Moves.count(algorithm, 16, 8).total())
        .isEqualTo(Moves.count(new Trinity(), 16, 8).total());
  }
}
