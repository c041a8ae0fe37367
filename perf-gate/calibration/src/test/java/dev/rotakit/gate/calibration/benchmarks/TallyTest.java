package dev.rotakit.gate.calibration.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Named;
import dev.rotakit.gate.judge.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

class TallyTest {
  private static Finding timed(String name, Verdict verdict) {
    return Finding.note(Named.subject(name + " (avgt)"), Measure.TIME_OVER_BASELINE, verdict, "");
  }

  @Test
  void countsEachBenchmarkOnceAndAgainstItsEdit() {
    List<Finding> findings =
        List.of(
            timed("a.B.computing", Verdict.REGRESSED),
            timed("a.B.grouped", Verdict.UNCHANGED),
            timed("a.B.grouped:read", Verdict.REGRESSED),
            timed("a.B.sampled", Verdict.UNMEASURED),
            timed("a.B.threaded", Verdict.UNCHANGED));
    Explanation profile =
        new Explanation(
            "", Unit.NANOS, List.of(new Explanation.Share("a.B.parse", 1, 2)), List.of());
    assertThat(
            Tally.of(
                BenchmarkScenario.SLOWER_25,
                "gate",
                new Edit("parse", 25, false),
                findings,
                List.of(profile),
                9))
        .isEqualTo(new Tally("slower-25", "gate", 1, 4, 1, 1, 1, 1, 1, 9));
    assertThat(
            Tally.of(
                    BenchmarkScenario.SLOWER_25,
                    "gate",
                    new Edit("scan", 25, false),
                    findings,
                    List.of(profile),
                    9)
                .named())
        .isZero();
  }

  @Test
  void oneStageCarriesTheWholeSlowdown() {
    Edit edit = BenchmarkScenario.SLOWER_6.edit(0);
    assertThat(Computing.STAGES.stream().mapToInt(stage -> edit.steps(stage, 400, 6)).sum())
        .isEqualTo(2400 * 106 / 100);
  }
}
