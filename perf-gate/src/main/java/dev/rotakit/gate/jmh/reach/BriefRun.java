package dev.rotakit.gate.jmh.reach;

import dev.rotakit.gate.jmh.harness.BenchmarkOptions;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH run one benchmark for a moment, in this JVM. {@link JmhLoader} loads it. */
public final class BriefRun {
  private BriefRun() {}

  /** With its fixtures and its threads. */
  public static void run(
      String benchmark, String mode, Map<String, String> params, List<String> jmhArgs)
      throws CommandLineOptionException, RunnerException {
    ChainedOptionsBuilder options =
        BenchmarkOptions.of(benchmark, mode, params, jmhArgs)
            .forks(0)
            .warmupIterations(0)
            .measurementIterations(2) // A fixture may do other work the first time.
            .measurementTime(TimeValue.milliseconds(5))
            .shouldDoGC(false)
            .verbosity(VerboseMode.SILENT);
    if (new Runner(options.build()).run().isEmpty()) {
      throw new RunnerException("JMH did not run it");
    }
  }
}
