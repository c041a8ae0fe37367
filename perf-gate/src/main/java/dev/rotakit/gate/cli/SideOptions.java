package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Words;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.jmh.run.JmhSide;
import dev.rotakit.gate.run.Jvm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What each side of a gate on JMH benchmarks may have of its own. */
final class SideOptions {
  static final List<String> NAMES =
      Stream.of(JmhSide.BASELINE, JmhSide.CANDIDATE)
          .flatMap(side -> Stream.of("-jvm", "-jvm-args", "-dir").map(what -> "--" + side + what))
          .toList();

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

  /** Each in our own folder. It refuses a JDK that is none. */
  Both<Jvm> jvms() {
    return new Both<>(
        jvm(JmhSide.BASELINE, baselineJvm, baselineArgs),
        jvm(JmhSide.CANDIDATE, candidateJvm, candidateArgs));
  }

  private static Jvm jvm(String side, @Nullable Path jdk, List<String> args) {
    return (jdk == null ? Jvm.OURS : Jvm.at("--" + side + "-jvm", jdk))
        .with(Words.of("--" + side + "-jvm-args", args));
  }

  Both<Optional<Path>> folders() {
    return new Both<>(Optional.ofNullable(baselineFolder), Optional.ofNullable(candidateFolder));
  }

  /** A relative one is taken from the base. */
  static Path checked(Path folder, Path base) {
    if (!Files.isDirectory(base.resolve(folder))) {
      throw new BadInput(base.resolve(folder) + " is no folder, so a side cannot run in it");
    }
    return base.resolve(folder);
  }
}
