package dev.rotakit.gate.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.ChangedMethod;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangedCodeTest {
  private static final ChangedMethod SPLIT =
      new ChangedMethod("app.Words.split", "Words.java:20", ChangedMethod.RunBy.REGRESSED);
  private static final ChangedMethod JOIN =
      new ChangedMethod("app.Words.join", "Words.java:31", ChangedMethod.RunBy.NONE);

  private static Judgement failure(List<Explanation> profiles, ChangedMethod... methods) {
    return new Judgement(
        List.of(
            Finding.note(
                new Subject.Other("count"), Measure.TIME_OVER_BASELINE, Verdict.REGRESSED, "")),
        List.of(),
        Judgement.Outcome.INCONCLUSIVE,
        List.of(),
        profiles,
        List.of(),
        List.of(methods));
  }

  private static Explanation.Call call(int depth, String method, double rise) {
    return new Explanation.Call(depth, new Explanation.Share(method, 100, 100 + rise));
  }

  @Test
  void everyOutputNamesWhatNothingRan(@TempDir Path folder) throws IOException {
    Judgement judgement = failure(List.of(), SPLIT, JOIN);
    assertThat(
            List.of(
                new Summary(judgement).text(),
                CiFiles.markdown(judgement).replace("\\", ""),
                Page.html(
                    new Results(List.of(), List.of(), List.of()),
                    judgement,
                    "",
                    Page.Sections.NONE)))
        .allSatisfy(
            output ->
                assertThat(output)
                    .containsSubsequence(
                        "What regressed runs changed code: Words.split (Words.java:20)",
                        "Timed benchmarks ran 1 of 2 changed methods",
                        "Words.join (Words.java:31)"));
    Path file =
        Files.writeString(folder.resolve("verdict.json"), VerdictFile.format(judgement, List.of()));
    assertThat(VerdictFile.readAlone(file, Subject.Other::new).judgement().changedMethods())
        .containsExactly(SPLIT, JOIN);
  }

  @Test
  void theSecondLineBlamesTheInnermostChangedMethodThatRose() {
    Explanation profile =
        new Explanation(
                "count",
                Unit.NANOS,
                List.of(
                    new Explanation.Share("java.lang.String.toUpperCase", 0, 50),
                    new Explanation.Share("app.Words.trim", 10, 12)),
                List.of(
                    call(0, "all", 52),
                    call(1, "app.Words.count", 52),
                    call(2, "app.Words.split", 50),
                    call(3, "app.Words.trim", 2)))
            .marking(
                Map.of(
                    "app.Words.count",
                    "Words.java:9",
                    "app.Words.split",
                    "Words.java:20",
                    "app.Words.trim",
                    "Words.java:40"));
    assertThat(new Summary(failure(List.of(profile))).text().lines())
        .element(1)
        .isEqualTo("The rise is in changed code: Words.split (Words.java:20)");
  }

  @Test
  void aMethodCountsAsRunIfAnyShardRanIt() {
    ChangedMethod elsewhere =
        new ChangedMethod(SPLIT.name(), SPLIT.place(), ChangedMethod.RunBy.NONE);
    assertThat(
            Judgement.merge(
                    List.of(failure(List.of(), SPLIT, JOIN), failure(List.of(), elsewhere, JOIN)))
                .changedMethods())
        .containsExactly(SPLIT, JOIN);
  }
}
