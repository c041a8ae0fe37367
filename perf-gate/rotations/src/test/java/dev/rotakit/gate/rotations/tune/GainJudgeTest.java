package dev.rotakit.gate.rotations.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotakit.gate.judge.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GainJudgeTest {
  @ParameterizedTest
  @CsvSource({
    "6, 0, INCONCLUSIVE", "7, 0, IMPROVED", "9, 1, INCONCLUSIVE", "10, 1, IMPROVED",
    "11, 2, INCONCLUSIVE", "12, 2, IMPROVED", "10, 3, UNCHANGED", "0, 1, INCONCLUSIVE",
    "0, 2, UNCHANGED"
  })
  void eachSlowForkTakesMoreFastOnesToOutweigh(int fast, int slow, Verdict expected) {
    List<Double> ratios = new ArrayList<>(Collections.nCopies(fast, 0.9));
    ratios.addAll(Collections.nCopies(slow, 0.99));
    assertThat(GainJudge.gain(ratios)).isEqualTo(expected);
  }

  @Test
  void nearALimitTwoForksOfThreeDecide() {
    assertThat(GainJudge.against(1, List.of(0.8))).isEqualTo(Verdict.WITHIN_BUDGET);
    assertThat(GainJudge.against(1, List.of(0.95))).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(GainJudge.against(1, List.of(2.0, 0.95))).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(GainJudge.against(1, List.of(2.0, 0.95, 0.95))).isEqualTo(Verdict.WITHIN_BUDGET);
    assertThat(GainJudge.against(1, List.of(0.95, 1.01, 1.01))).isEqualTo(Verdict.REGRESSED);
  }

  @Test
  void aCandidateRightAtTheMarginWinsAsOftenAsTheManualSays() {
    assertThat(chanceOfWinning(List.of())).isCloseTo(0.014, within(0.0005));
  }

  /** Each further fork is as likely to be fast enough as not. */
  private static double chanceOfWinning(List<Double> ratios) {
    Verdict verdict = GainJudge.gain(ratios);
    if (verdict != Verdict.INCONCLUSIVE) {
      return verdict == Verdict.IMPROVED ? 1 : 0;
    }
    return DoubleStream.of(0.97, 0.985)
        .map(next -> chanceOfWinning(Stream.concat(ratios.stream(), Stream.of(next)).toList()) / 2)
        .sum();
  }
}
