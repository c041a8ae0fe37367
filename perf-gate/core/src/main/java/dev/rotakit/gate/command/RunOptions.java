package dev.rotakit.gate.command;

import dev.rotakit.gate.io.Secrets;
import dev.rotakit.gate.results.Shard;
import dev.rotakit.gate.run.Run;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code sweep} and every gate take. */
public final class RunOptions {
  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Measure only this part; report merges the parts.")
  public Shard shard = Shard.WHOLE;

  @Mixin public ForkOptions forks;
  @Mixin public OutputOptions output;

  public Run run(long seed, Secrets secrets, Console console) {
    return new Run(
        console.commandLine(),
        secrets,
        seed,
        forks.jvm.words(),
        shard,
        output.folder(),
        console.err());
  }
}
