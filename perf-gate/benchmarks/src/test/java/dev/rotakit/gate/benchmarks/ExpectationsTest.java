package dev.rotakit.gate.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Expectations;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Verdict;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --accept} and {@code --expect-faster}, on simulated forks with recorded noise. */
class ExpectationsTest {
  private static final RecordedNoise NOISE = RecordedNoise.read("computing");
  private static final Expectations TENTH_FASTER =
      new Expectations(List.of(), List.of(new CompareRules.Tolerance(Pattern.compile("m0"), 0.1)));

  private static List<Finding> gate(
      int methods, Expectations expected, Supplier<Code> candidate, long seed, String args) {
    return FakeForks.gate(
        SimulatedForks.suite(methods, 1, expected),
        new SimulatedForks(new Both<>(Code::new, candidate), NOISE, seed, "-w 1s -r 1s " + args));
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, IMPROVED",
    "0.85, IMPROVED",
    "0.95, NOT_FASTER",
    "1, NOT_FASTER",
    "1.3, NOT_FASTER"
  })
  void aGainMustBeAsLargeAsExpected(double ratio, Verdict verdict) {
    for (int seed = 0; seed < 10; seed++) {
      assertThat(gate(1, TENTH_FASTER, Code.working(code -> ratio), seed, ""))
          .map(Finding::verdict)
          .containsExactly(verdict, Verdict.UNCHANGED);
    }
  }

  @Test
  void aGainThatIsInDoubtFailsWhateverInconclusiveMeans() {
    List<Finding> findings = gate(1, TENTH_FASTER, Code.working(code -> 0.8), 1, "-f 1");
    assertThat(findings.get(0).note()).contains("expected -10%");
    assertThat(new Judgement(findings, List.of(), Judgement.Outcome.PASSED).outcome())
        .isEqualTo(Judgement.Outcome.FAILED);
  }

  @Test
  void onlyTheNamedSlowdownIsAcceptedWithItsAllocationAndItIsStillMeasured() {
    Expectations first = new Expectations(List.of(Pattern.compile("m0")), List.of());
    List<Finding> times =
        gate(2, first, Code.working(code -> 1.5), 1, "").stream()
            .filter(Finding::isTimeAgainstBaseline)
            .toList();
    assertThat(times).map(Finding::verdict).containsExactly(Verdict.ACCEPTED, Verdict.REGRESSED);
    assertThat(times.get(0).estimate().value()).isBetween(1.45, 1.55);
    assertThat(gate(1, first, Code.takingChunks(640, 1), 1, ""))
        .map(Finding::verdict)
        .containsExactly(Verdict.UNCHANGED, Verdict.ACCEPTED);
    assertThat(gate(1, first, Code.working(code -> 1.1), 1, "").get(0).note()).contains("10 forks");
  }
}
