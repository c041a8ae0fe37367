package dev.rotakit.gate.jmh.calibrate;

import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.jmh.list.ListedBenchmark;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.JmhMain;
import dev.rotakit.gate.run.OutputTail;
import dev.rotakit.gate.run.Unmeasurable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;

/**
 * What a script does: plain JMH on one side and then on the other, in the time that the gate took.
 */
final class PlainRuns {
  private static final int FORKS = 3;
  private static final int ITERATIONS = 5;

  /**
   * What a fork takes beside its iterations. Single shots have no time to set, and get more forks.
   */
  private static final double SECONDS_OF_A_FORK = 0.5;

  private PlainRuns() {}

  static Both<List<JmhRow>> measure(
      Both<BenchmarkBuild> builds,
      List<ListedBenchmark> benchmarks,
      double seconds,
      List<String> jvmArgs) {
    double each = seconds / benchmarks.size() / 2;
    return builds.map(
        build ->
            benchmarks.stream()
                .flatMap(benchmark -> run(build, benchmark, each, jvmArgs).stream())
                .toList());
  }

  private static List<JmhRow> run(
      BenchmarkBuild build, ListedBenchmark benchmark, double seconds, List<String> jvmArgs) {
    String time =
        Math.max(100, Math.round(1000 * (seconds / FORKS - SECONDS_OF_A_FORK) / (2 * ITERATIONS)))
            + "ms";
    String schedule =
        benchmark.is(Mode.SingleShotTime)
            ? "-f " + Math.max(FORKS, Math.round(seconds / (2 * SECONDS_OF_A_FORK)))
            : "-f %s -wi %s -w %s -i %s -r %s".formatted(FORKS, ITERATIONS, time, ITERATIONS, time);
    return TempFolder.during(
        folder -> {
          Path file = folder.resolve("result.json");
          List<String> args =
              new ArrayList<>(
                  List.of(
                      Pattern.quote(benchmark.key().benchmark()) + "$",
                      "-rf",
                      "json",
                      "-rff",
                      file.toString()));
          args.addAll(Splitter.on(' ').splitToList(schedule));
          OutputTail output = new OutputTail();
          if (new ChildJvm(
                      jvmArgs,
                      Map.of(),
                      build.joined(),
                      JmhMain.class.getName(),
                      args,
                      output,
                      output)
                  .exitCode()
              != 0) {
            throw new Unmeasurable("plain JMH failed" + output.clause());
          }
          return Results.read(file).rows();
        });
  }

  /** Fails whatever score is past the tolerance. */
  static List<Finding> subtract(Both<List<JmhRow>> rows, double tolerance) {
    return Streams.zip(
            rows.baseline().stream(),
            rows.candidate().stream(),
            (before, after) ->
                Finding.note(
                    after.key().toString(),
                    Measure.TIME_OVER_BASELINE,
                    after.nanos() > (1 + tolerance) * before.nanos()
                        ? Verdict.REGRESSED
                        : Verdict.UNCHANGED,
                    ""))
        .toList();
  }
}
