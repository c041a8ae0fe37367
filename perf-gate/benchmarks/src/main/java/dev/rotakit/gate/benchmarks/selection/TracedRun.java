package dev.rotakit.gate.benchmarks.selection;

import dev.rotakit.gate.benchmarks.harness.JmhOptions;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH run one benchmark in this JVM. {@link JmhLoader} loads it. */
public final class TracedRun {
  private TracedRun() {}

  /**
   * With its fixtures and its threads.
   *
   * @param phases the count and the nanoseconds of the warm-up's iterations, then of the others
   */
  public static void run(
      String benchmark,
      String mode,
      Map<String, String> params,
      List<String> jmhArgs,
      long[] phases)
      throws CommandLineOptionException, RunnerException {
    ChainedOptionsBuilder options =
        JmhOptions.of(benchmark, mode, params, jmhArgs)
            .forks(0)
            .warmupIterations((int) phases[0])
            .warmupTime(TimeValue.nanoseconds(phases[1]))
            .measurementIterations((int) phases[2])
            .measurementTime(TimeValue.nanoseconds(phases[3]))
            .shouldDoGC(false)
            .verbosity(VerboseMode.SILENT);
    if (new Runner(options.build()).run().isEmpty()) {
      throw new RunnerException("JMH did not run it");
    }
  }
}
