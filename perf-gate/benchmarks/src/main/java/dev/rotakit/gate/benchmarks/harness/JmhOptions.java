package dev.rotakit.gate.benchmarks.harness;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** JMH's options for exactly one benchmark, in one mode and with one value for each parameter. */
public final class JmhOptions {
  private JmhOptions() {}

  /** The user's own options fill in the rest. */
  public static ChainedOptionsBuilder of(
      String benchmark, String mode, Map<String, String> params, List<String> jmhArgs)
      throws CommandLineOptionException {
    String name = Pattern.quote(benchmark) + "$";
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(new CommandLineOptions(jmhArgs.toArray(new String[0])))
            .include("^" + name)
            .exclude("^(?!" + name + ")") // The user's own patterns would add to ours.
            .mode(Mode.deepValueOf(mode))
            .warmupForks(0)
            .shouldFailOnError(true);
    params.forEach(options::param);
    return options;
  }
}
