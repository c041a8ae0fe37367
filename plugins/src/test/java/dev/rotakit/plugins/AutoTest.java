package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.Moves;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of cases. A wrong choice would still rotate, so only the costs can show it. */
class AutoTest {
  private final Auto auto = new Auto();

  @ParameterizedTest
  @CsvSource({
    "100000,4096,4,jdk-arraycopy", "100000,95904,4,jdk-arraycopy", "100000,16384,1,jdk-arraycopy",
        "100000,50000,4,block-swap",
    "100000,38197,4,tower:block=16KiB", "2097152,801042,4,tower:block=16KiB",
        "2097153,801042,4,tower", "2097152,801042,8,tower"
  })
  void eachCaseCostsWhatItsAlgorithmCosts(long length, long shift, int width, String expected) {
    RotationAlgorithm chosen = RotationAlgorithms.named(expected);
    assertThat(Moves.count(auto, length, shift, width))
        .hasToString(Moves.count(chosen, length, shift, width).toString());
    assertThat(auto.scratchSize(shift, length - shift, width))
        .isEqualTo(chosen.scratchSize(shift, length - shift, width));
  }

  @ParameterizedTest
  @CsvSource({"2048,2,true", "2048,2046,true", "2049,2,false", "100,1,false", "100,99,false"})
  void theRawPathTakesShortRangesExceptSingleSteps(int length, int shift, boolean taken) {
    int[] array = IntStream.range(0, length + 9).toArray();
    assertThat(auto.rotateArray(array, new int[2], 9, 9 + shift, 9 + length)).isEqualTo(taken);
    assertThat(array[9]).isEqualTo(taken ? 9 + shift : 9);
  }
}
