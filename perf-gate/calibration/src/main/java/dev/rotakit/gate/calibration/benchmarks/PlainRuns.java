package dev.rotakit.gate.calibration.benchmarks;

import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.ListedBenchmark;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.JmhMain;
import dev.rotakit.gate.run.Jvm;
import dev.rotakit.gate.run.OutputTail;
import dev.rotakit.gate.run.Unmeasurable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
    return onEach(builds, benchmarks, benchmark -> lasting(each, benchmark), jvmArgs);
  }

  /** For benchmarks whose scores depend on their own iterations. */
  static Both<List<JmhRow>> asWritten(
      Both<BenchmarkBuild> builds,
      List<ListedBenchmark> benchmarks,
      JmhArgs args,
      List<String> jvmArgs) {
    String options = String.join(" ", args.definingWords()) + " -prof gc -f " + FORKS;
    return onEach(builds, benchmarks, benchmark -> options.strip(), jvmArgs);
  }

  private static Both<List<JmhRow>> onEach(
      Both<BenchmarkBuild> builds,
      List<ListedBenchmark> benchmarks,
      Function<ListedBenchmark, String> options,
      List<String> jvmArgs) {
    return builds.map(
        build ->
            benchmarks.stream()
                .flatMap(
                    benchmark -> run(build, benchmark, options.apply(benchmark), jvmArgs).stream())
                .toList());
  }

  private static String lasting(double seconds, ListedBenchmark benchmark) {
    String time =
        Math.max(100, Math.round(1000 * (seconds / FORKS - SECONDS_OF_A_FORK) / (2 * ITERATIONS)))
            + "ms";
    return benchmark.is(Mode.SingleShotTime)
        ? "-f " + Math.max(FORKS, Math.round(seconds / (2 * SECONDS_OF_A_FORK)))
        : "-f %s -wi %s -w %s -i %s -r %s".formatted(FORKS, ITERATIONS, time, ITERATIONS, time);
  }

  private static List<JmhRow> run(
      BenchmarkBuild build, ListedBenchmark benchmark, String options, List<String> jvmArgs) {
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
          args.addAll(Splitter.on(' ').splitToList(options));
          OutputTail output = new OutputTail();
          args.addAll(0, List.of("-cp", build.joined(), JmhMain.class.getName()));
          args.addAll(0, jvmArgs);
          if (new ChildJvm(Jvm.OURS, args, Map.of(), output, output).exitCode() != 0) {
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
                    Figure.scoreOf(after.key()),
                    Measure.TIME_OVER_BASELINE,
                    after.nanos() > (1 + tolerance) * before.nanos()
                        ? Verdict.REGRESSED
                        : Verdict.UNCHANGED,
                    ""))
        .toList();
  }
}
