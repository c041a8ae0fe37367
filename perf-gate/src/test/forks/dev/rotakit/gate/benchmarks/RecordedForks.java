package dev.rotakit.gate.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.ForkResult;
import dev.rotakit.gate.benchmarks.forks.Forks;
import dev.rotakit.gate.benchmarks.forks.JmhRunner;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.TurnReport;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.Summary;
import dev.rotakit.gate.results.Shard;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The turns of a real gate on one of the calibration's benchmarks, which it plays back. Its {@link
 * #main} records them.
 */
record RecordedForks(String include, List<String> args, List<Fork> forks) {
  record Fork(Schedule.Kind kind, int turnCount, String role, List<TurnReport> turns) {}

  private static final Path FOLDER = Path.of("../src/test/resources/recordings");
  private static final ObjectMapper JSON = new ObjectMapper();

  static RecordedForks read(String name) {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(FOLDER.resolve(name + ".json.gz")))) {
      return JSON.readValue(in, RecordedForks.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<List<TurnReport>> of(Schedule.Kind kind, String role) {
    return forks.stream()
        .filter(fork -> fork.kind == kind && fork.role.equals(role))
        .map(Fork::turns)
        .toList();
  }

  /** Each side gets its forks in the order of the recording, and must ask for the same ones. */
  List<Finding> playBack() {
    List<Fork> left = new ArrayList<>(forks);
    JmhArgs parsed = JmhArgs.parse(args);
    return FakeForks.gate(
        plan(BenchmarkBuild.ours(), include, parsed),
        new FakeForks(parsed) {
          @Override
          public ForkResult alone(JmhSide side, Schedule schedule) {
            Fork next =
                left.stream()
                    .filter(fork -> fork.role.equals(side.role()))
                    .findFirst()
                    .orElseThrow();
            left.remove(next);
            assertThat(List.of(schedule.kind(), schedule.turns().count()))
                .isEqualTo(List.of(next.kind, next.turnCount));
            return outcome(next.turns);
          }
        });
  }

  private static BenchmarkPlan.Part plan(BenchmarkBuild candidate, String include, JmhArgs args) {
    CompareRules rules =
        new CompareRules(
            List.of(Pattern.compile(include)),
            List.of(),
            0.1,
            List.of(),
            false,
            Judgement.Outcome.INCONCLUSIVE);
    BenchmarkPlan plan =
        new BenchmarkPlan(
            List.of(Suite.of(new Both<>(BenchmarkBuild.ours(), candidate))), args, rules);
    return plan.part(
        Shard.WHOLE,
        new Choice(
            Differences.NONE,
            Maps.toMap(Lists.transform(plan.listed(), ListedBenchmark::key), key -> ""),
            Set.of(),
            Set.of(),
            Set.of()));
  }

  /**
   * Run it in {@code perf-gate/calibration}, on the tests' class path.
   *
   * @param words the recording's name, the edit as in {@code writes,50,false}, a pattern for {@code
   *     --include}, and JMH's options
   */
  public static void main(String[] words) throws IOException {
    List<String> args = List.of(words).subList(3, words.length);
    JmhArgs parsed = JmhArgs.parse(args);
    List<Fork> forks = new ArrayList<>();
    TempFolder.during(
            edit -> {
              Files.writeString(edit.resolve("rotakit-edit.txt"), words[1]);
              BenchmarkBuild candidate =
                  new BenchmarkBuild(
                      Stream.concat(Stream.of(edit), BenchmarkBuild.ours().classPath().stream())
                          .toList());
              return JmhRunner.with(
                  new JmhSettings(parsed, List.of(), Optional.empty()),
                  runner ->
                      FakeForks.gate(plan(candidate, words[2], parsed), recording(runner, forks)));
            })
        .forEach(finding -> System.out.println(Summary.line(finding)));
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(FOLDER.resolve(words[0] + ".json.gz")))) {
      JSON.writeValue(out, new RecordedForks(words[2], args, forks));
    }
  }

  private static Forks recording(Forks real, List<Fork> forks) {
    return new FakeForks(real.jmhArgs()) {
      @Override
      public Both<ForkResult> pair(Both<JmhSide> sides, Schedule schedule, int index) {
        return sides.with(
            real.pair(sides, schedule, index), (side, fork) -> keep(side, schedule, fork));
      }

      @Override
      public ForkResult alone(JmhSide side, Schedule schedule) {
        return keep(side, schedule, real.alone(side, schedule));
      }

      private ForkResult keep(JmhSide side, Schedule schedule, ForkResult fork) {
        forks.add(new Fork(schedule.kind(), schedule.turns().count(), side.role(), fork.turns()));
        return fork;
      }
    };
  }
}
