package dev.rotakit.gate.jmh.reach;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH run one benchmark for a moment, in this JVM. {@link JmhLoader} loads it. */
public final class BriefRun {
  private BriefRun() {}

  /** With its fixtures and its threads. */
  public static void run(
      String benchmark, String mode, Map<String, String> params, List<String> jmhArgs)
      throws CommandLineOptionException, RunnerException {
    String name = Pattern.quote(benchmark) + "$";
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(new CommandLineOptions(jmhArgs.toArray(String[]::new)))
            .include("^" + name)
            .exclude("^(?!" + name + ")")
            .mode(Mode.deepValueOf(mode))
            .forks(0)
            .warmupForks(0)
            .warmupIterations(0)
            .measurementIterations(2) // A fixture may do other work the first time.
            .measurementTime(TimeValue.milliseconds(5))
            .shouldDoGC(false)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    params.forEach(options::param);
    if (new Runner(options.build()).run().isEmpty()) {
      throw new RunnerException("JMH did not run it");
    }
  }
}
