package dev.rotakit.gate.bisect;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotakit.gate.checkout.Commit;
import dev.rotakit.gate.command.Effort;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.InputFile;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Named;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.statistics.Estimate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BisectionTest {
  /**
   * Twenty-five commits after a good one. Each makes benchmark a or b slower by a factor, or leaves
   * it untouched.
   */
  private static final class History implements Comparer {
    final List<Commit> commits =
        IntStream.rangeClosed(0, 25).mapToObj(i -> new Commit("" + i, "subject " + i)).toList();
    final Map<String, Map<Integer, Double>> factors =
        Map.of("a", new HashMap<>(), "b", new HashMap<>());
    final Set<Integer> broken = new HashSet<>();
    final List<String> timed = new ArrayList<>();
    DoubleSupplier roughNoise = () -> 1;
    double screeningNoise = 1;

    History touchingAll() {
      commits.forEach(commit -> factors.get("a").put(Integer.valueOf(commit.id()), 1.0));
      return this;
    }

    History with(String name, int commit, double factor) {
      factors.get(name).put(commit, factor);
      return this;
    }

    private List<Double> between(Commit before, Commit after, String name) {
      int low = commits.indexOf(before);
      int high = commits.indexOf(after);
      if (broken.contains(low) || broken.contains(high)) {
        throw new BadInput("it does not build");
      }
      return IntStream.rangeClosed(low + 1, high)
          .mapToObj(factors.get(name)::get)
          .filter(Objects::nonNull)
          .toList();
    }

    @Override
    public boolean mayDiffer(Commit before, Commit after, String name) {
      return !between(before, after, name).isEmpty();
    }

    @Override
    public JudgedRun compare(Commit before, Commit after, Collection<String> names, Effort effort) {
      List<Finding> findings = new ArrayList<>();
      for (String name : names.isEmpty() ? List.of("a", "b") : names) {
        double ratio =
            between(before, after, name).stream()
                .reduce(
                    effort == Effort.ROUGH
                        ? roughNoise.getAsDouble()
                        : effort == Effort.SCREENING ? screeningNoise : 1,
                    (x, y) -> x * y);
        timed.add("%s %s %s-%s".formatted(effort, name, before.id(), after.id()));
        findings.add(
            new Finding(
                Named.subject(name),
                Measure.TIME_OVER_BASELINE,
                ratio > 1.1 ? Verdict.REGRESSED : Verdict.UNCHANGED,
                Estimate.bare(ratio),
                1.1,
                ""));
      }
      return new JudgedRun(
          new Results(List.of(), List.of(), List.of()),
          new Judgement(findings, List.of(), Judgement.Outcome.INCONCLUSIVE));
    }

    Answer bisect() {
      return new Bisection(commits, this, line -> {}).run();
    }

    List<String> culprits() {
      return bisect().steps().stream().map(step -> step.after().id()).toList();
    }
  }

  @Test
  void findsAStepAnywhereInFiveRoughTimingsAndTimesOnlyWhatFailed() {
    for (int commit = 1; commit <= 25; commit++) {
      History history = new History().touchingAll().with("a", commit, 1.3);
      Answer answer = history.bisect();
      assertThat(answer.text())
          .startsWith("FOUND: %s \"subject %s\"".formatted(commit, commit))
          .contains("a: +30%");
      assertThat(answer.exitCode()).isZero();
      assertThat(history.timed)
          .hasSizeLessThanOrEqualTo(8)
          .endsWith("EXPLAINED a %s-%s".formatted(commit - 1, commit))
          .filteredOn(gate -> gate.contains(" b "))
          .containsExactly("SCREENING b 0-25");
    }
  }

  @Test
  void takesNoPairOnCommitsThatTouchNothing() {
    History history = new History().with("a", 7, 1.3);
    assertThat(history.culprits()).containsExactly("7");
    assertThat(history.timed)
        .containsExactly("SCREENING a 0-25", "SCREENING b 0-25", "EXPLAINED a 6-7");
  }

  @Test
  void stepsRoundCommitsThatDoNotBuildAndSaysIfTheyAreSuspects() {
    History history = new History().touchingAll().with("a", 15, 1.3);
    history.broken.addAll(Set.of(12, 13, 18));
    assertThat(history.bisect().text())
        .startsWith("FOUND: 15 \"subject 15\"" + System.lineSeparator());
    history.broken.addAll(Set.of(14, 15));
    assertThat(history.bisect().text())
        .startsWith("FOUND: 16 \"subject 16\", or one of the 4 before it that cannot be measured");
  }

  @Test
  void aRoughRatioThatFitsEitherHalfIsMeasuredAgain() {
    History history = new History().touchingAll().with("a", 20, 1.3);
    Iterator<Double> noise = List.of(1.15).iterator();
    history.roughNoise = () -> noise.hasNext() ? noise.next() : 1;
    assertThat(history.culprits()).containsExactly("20");
    assertThat(history.timed).filteredOn(gate -> gate.startsWith("EXPLAINED")).hasSize(1);
  }

  @Test
  void noiseThatSendsItTheWrongWayIsFoundOut() {
    int misled = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      History history = new History().touchingAll().with("a", 1 + seed % 25, 1.3);
      history.roughNoise = () -> Math.exp(0.15 * random.nextGaussian());
      assertThat(history.culprits()).containsExactly("" + (1 + seed % 25));
      misled +=
          history.timed.stream().filter(gate -> gate.startsWith("EXPLAINED")).count() > 1 ? 1 : 0;
    }
    assertThat(misled).isGreaterThan(50);
  }

  @Test
  void namesEveryStepOfEveryBenchmark() {
    History history =
        new History()
            .touchingAll()
            .with("a", 3, 1.2)
            .with("a", 20, 1.4)
            .with("b", 11, 2)
            .with("b", 20, 1.5);
    assertThat(history.culprits()).containsExactly("3", "11", "20");
    assertThat(history.bisect().text())
        .startsWith("FOUND: the slowdown came in 3 steps")
        .contains("3 \"subject 3\": a: +20%");
  }

  @Test
  void saysWhenNoStepIsClearOrNothingIsSlower() {
    History creeping = new History();
    IntStream.rangeClosed(1, 25).forEach(commit -> creeping.with("a", commit, 1.01));
    assertThat(creeping.bisect().exitCode()).isEqualTo(3);
    assertThat(creeping.bisect().text())
        .contains("NOT FOUND: no step is clear", "a is +28% from 0 to 25");
    assertThat(creeping.with("a", 24, 1.5).bisect().text())
        .contains("FOUND: 24", "a is +26% from 0 to 23");
    assertThat(new History().touchingAll().bisect().text())
        .startsWith("NOT FOUND: nothing is clearly slower");
  }

  @Test
  void aFailureThatOnlyTheScreeningSawIsNotShown() {
    History history = new History().touchingAll();
    history.screeningNoise = 1.2;
    Answer answer = history.bisect();
    assertThat(answer.text()).startsWith("NOT FOUND: nothing is clearly slower");
    assertThat(answer.shown().judgement().outcome()).isEqualTo(Judgement.Outcome.PASSED);
  }

  /** Only scripts read it, and they go by its members. */
  @Test
  void itsFileHasTheMembersOfTheLastRelease() {
    History history = new History().with("a", 7, 1.5);
    String today = new Bisection(history.commits, history, line -> {}).run().json();
    assertThat(membersOf(JsonFile.read(InputFile.of(Path.of("today"), today)).node(), ""))
        .containsAll(
            membersOf(
                    JsonFile.read(Path.of("../src/test/resources/57f7858/bisect.json")).node(), "")
                .toList())
        .contains("/steps/findings/ratio NUMBER");
  }

  private static Stream<String> membersOf(JsonNode node, String path) {
    return node.isArray()
        ? node.valueStream().filter(JsonNode::isObject).flatMap(each -> membersOf(each, path))
        : node.propertyStream()
            .flatMap(
                member ->
                    Stream.concat(
                        Stream.of(
                            path + "/" + member.getKey() + " " + member.getValue().getNodeType()),
                        membersOf(member.getValue(), path + "/" + member.getKey())));
  }
}
