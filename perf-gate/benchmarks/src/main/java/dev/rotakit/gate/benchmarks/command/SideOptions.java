package dev.rotakit.gate.benchmarks.command;

import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.checkout.SideChoice;
import dev.rotakit.gate.io.Words;
import dev.rotakit.gate.run.Jvm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What each side of a gate on JMH benchmarks may have of its own. */
public final class SideOptions {
  @Option(
      names = "--baseline-jvm",
      paramLabel = "JDK",
      description = "The baseline's JDK, from 8 on: its home, or its java.")
  private @Nullable Path baselineJvm;

  @Option(
      names = "--candidate-jvm",
      paramLabel = "JDK",
      description = "The same for the candidate.")
  private @Nullable Path candidateJvm;

  @Option(
      names = "--baseline-jvm-args",
      paramLabel = "OPTIONS",
      description = "The baseline's own JVM options, after those of --jvm-args.")
  private List<String> baselineArgs = new ArrayList<>();

  @Option(
      names = "--candidate-jvm-args",
      paramLabel = "OPTIONS",
      description = "The same for the candidate.")
  private List<String> candidateArgs = new ArrayList<>();

  @Option(
      names = "--baseline-dir",
      paramLabel = "DIR",
      description =
          "The baseline's working folder (default: this one; in a checkout, that of its module).")
  private @Nullable Path baselineFolder;

  @Option(
      names = "--candidate-dir",
      paramLabel = "DIR",
      description = "The same for the candidate.")
  private @Nullable Path candidateFolder;

  /** It refuses a JDK that is none. */
  public Both<SideChoice> choices() {
    return new Both<>(
        choice(JmhSide.BASELINE, baselineJvm, baselineArgs, baselineFolder),
        choice(JmhSide.CANDIDATE, candidateJvm, candidateArgs, candidateFolder));
  }

  private static SideChoice choice(
      String side, @Nullable Path jdk, List<String> args, @Nullable Path folder) {
    return new SideChoice(
        Optional.ofNullable(jdk).map(path -> Jvm.at("--" + side + "-jvm", path)),
        Words.of("--" + side + "-jvm-args", args),
        Optional.ofNullable(folder));
  }
}
