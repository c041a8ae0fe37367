package dev.rotakit.gate.benchmarks.command;

import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.command.Commands;
import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.GateOptions;
import dev.rotakit.gate.io.Words;
import dev.rotakit.gate.judge.CompareRules;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that only a gate on JMH benchmarks has. */
public final class BenchmarkOptions {
  private static final String JMH_ARGS = "--jmh-args";

  @Option(
      names = "--benchmarks",
      paramLabel = "PATH",
      description =
          "Gate these JMH benchmarks, and no rotations: a shaded jar, a class path with its own JMH, or @FILE for a file that holds one. May be repeated.")
  public List<String> benchmarks = new ArrayList<>();

  @Option(
      names = JMH_ARGS,
      paramLabel = "OPTIONS",
      description =
          "JMH's own options, for both sides of --benchmarks, as in --jmh-args=\"-p size=1000\".")
  private List<String> jmhArgs = new ArrayList<>();

  @Option(
      names = "--resume",
      description =
          "With --benchmarks: go on with the run in --out that was stopped or ran out of time, if the builds, options and machine are the same.")
  boolean resume;

  @Mixin private FilterOptions filters;
  @Mixin public SideOptions sides;

  public static List<String> names() {
    return Commands.namesIn(new BenchmarkOptions());
  }

  /** Refuses what it can before anything is built. */
  public void check(GateOptions shared, Console console) {
    if (shared.dryRun) {
      console.refuse("has no effect with --dry-run", "--resume");
    }
    jmhArgs();
    rules(shared);
  }

  JmhArgs jmhArgs() {
    return JmhArgs.parse(Words.of(JMH_ARGS, jmhArgs));
  }

  CompareRules rules(GateOptions shared) {
    return filters.rules(shared.judging).expecting(shared.expectations.parsed());
  }
}
