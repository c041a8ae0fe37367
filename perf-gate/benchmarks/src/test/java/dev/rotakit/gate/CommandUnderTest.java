package dev.rotakit.gate;

import dev.rotakit.gate.benchmarks.command.BenchmarkGate;
import dev.rotakit.gate.benchmarks.command.BenchmarkOptions;
import dev.rotakit.gate.command.Commands;
import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.Errors;
import dev.rotakit.gate.command.GateOptions;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gate --benchmarks} alone, as this module can make it with no rotation. */
@Command(name = "rotakit", subcommands = CommandUnderTest.OnPaths.class)
final class CommandUnderTest {
  @Command(name = "gate")
  static final class OnPaths implements Callable<Integer> {
    @Mixin private GateOptions shared;
    @Mixin private BenchmarkOptions options;
    @Mixin private Console console;

    @Override
    public Integer call() {
      shared.requireRoomForAVerdict();
      return shared.publish(BenchmarkGate.ofPaths(shared, options, console), console);
    }
  }

  private CommandUnderTest() {}

  static int run(PrintWriter out, PrintWriter err, String... args) {
    return new Errors(List.of(args), err)
        .handleFor(Commands.parser(new CommandUnderTest()))
        .setOut(out)
        .execute(args);
  }

  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }
}
