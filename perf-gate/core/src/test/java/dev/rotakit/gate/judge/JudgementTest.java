package dev.rotakit.gate.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JudgementTest {
  @Test
  void shardsKeepTheirPolicyOnlyIfTheyAgree() {
    Judgement lenient =
        new Judgement(
            List.of(Finding.note(Named.subject("a"), Measure.TIME, Verdict.INCONCLUSIVE, "")),
            List.of("w"),
            Judgement.Outcome.PASSED);
    Judgement strict =
        new Judgement(
            List.of(Finding.note(Named.subject("b"), Measure.TIME, Verdict.UNCHANGED, "")),
            List.of("w"),
            Judgement.Outcome.FAILED);
    assertThat(Judgement.merge(List.of(lenient, lenient)).outcome())
        .isEqualTo(Judgement.Outcome.PASSED);
    assertThat(Judgement.merge(List.of(strict, lenient)).outcome())
        .isEqualTo(Judgement.Outcome.INCONCLUSIVE);
    assertThat(Judgement.merge(List.of(strict, lenient)).warnings()).containsExactly("w");
  }
}
