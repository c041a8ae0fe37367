package dev.rotakit.gate.benchmarks.command;

import dev.rotakit.gate.command.JudgingOptions;
import dev.rotakit.gate.judge.CompareRules;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** Which JMH benchmarks {@code compare} and {@code gate --benchmarks} judge. */
public final class FilterOptions {
  @Option(
      names = "--include",
      paramLabel = "REGEX",
      description = "Judge only the JMH benchmarks in whose name this is found. May be repeated.")
  private List<Pattern> includes = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "REGEX",
      description = "Leave these out. May be repeated.")
  private List<Pattern> excludes = new ArrayList<>();

  public CompareRules rules(JudgingOptions judging) {
    return new CompareRules(
        includes,
        excludes,
        judging.generalTolerance(),
        judging.tolerancesByPattern(),
        judging.allowsMissing,
        judging.inconclusiveMeans);
  }
}
