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
    "100000,4096,4,jdk-arraycopy",
    "100000,95904,4,jdk-arraycopy",
    "100000,16384,1,jdk-arraycopy",
    "16384,5461,4,jdk-arraycopy",
    "100000,50000,4,block-swap"
  })
  void eachCaseCostsWhatItsAlgorithmCosts(long length, long shift, int width, String expected) {
    RotationAlgorithm chosen = RotationAlgorithms.named(expected);
    assertThat(Moves.count(auto, length, shift, width))
        .hasToString(Moves.count(chosen, length, shift, width).toString());
    assertThat(auto.scratchSize(shift, length - shift, width))
        .isEqualTo(chosen.scratchSize(shift, length - shift, width));
  }

  /** Beyond one move each: the base's short side, and what each batch has more than that. */
  @ParameterizedTest
  @CsvSource({
    // The base is 3,000 + 10,000. Blocks of 2,048 elements are narrower than its short side.
    "23000,10000,4,4096,3000",
    // Blocks of 4,096: two whole batches with 1,096 too many, and one of 1,808 with none.
    "23000,10000,2,8192,5192",
    // Out of cache. The base is 30,000 + 1,100,000, with 16 whole batches of 65,536 and one of
    // 51,424.
    "2230000,1100000,4,65536,620000"
  })
  void theLeanTowerStashesOnlyWhatABatchOverwrites(
      long length, long shift, int width, int scratch, long extraMoves) {
    assertThat(auto.scratchSize(shift, length - shift, width)).isEqualTo(scratch);
    assertThat(Moves.count(auto, length, shift, width).total()).isEqualTo(length + extraMoves);
    assertThat(Moves.count(auto, length, length - shift, width).total())
        .isEqualTo(length + extraMoves);
  }

  /** Out of cache, up to an excess of 8 KiB. */
  @ParameterizedTest
  @CsvSource({"2000000,1,true", "2000000,2048,true", "2000000,2049,false", "1000000,1,false"})
  void aSwapThatReadsAheadStashesTheWholeRightPart(long left, long excess, boolean taken) {
    long length = 2 * left + excess;
    assertThat(Moves.count(auto, length, left, 4).total() == length + left + excess)
        .isEqualTo(taken);
  }

  @ParameterizedTest
  @CsvSource({"2048,2,true", "2048,2046,true", "2049,2,false", "100,1,false", "100,99,false"})
  void theRawPathTakesShortRangesExceptSingleSteps(int length, int shift, boolean taken) {
    int[] array = IntStream.range(0, length + 9).toArray();
    assertThat(auto.rotateArray(array, new int[2], 9, 9 + shift, 9 + length)).isEqualTo(taken);
    assertThat(array[9]).isEqualTo(taken ? 9 + shift : 9);
  }
}
