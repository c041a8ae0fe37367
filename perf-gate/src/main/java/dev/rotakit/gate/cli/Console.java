package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.Text;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where a command prints: its answer to standard output, and the rest to standard error. */
final class Console {
  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.CommandSpec command;

  @Option(names = "--json", description = "Print machine-readable output.")
  private boolean json;

  PrintWriter err() {
    return command.commandLine().getErr();
  }

  void warn(String warning) {
    err().println("warning: " + Text.oneLine(warning));
  }

  /** Prints one of the two, as the user chose. */
  void print(String text, String asJson) {
    command.commandLine().getOut().print(json ? asJson : text);
  }

  String commandLine() {
    return "rotakit " + Text.shell(command.root().commandLine().getParseResult().originalArgs());
  }
}
