package dev.rotakit.gate.command;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Secrets;
import dev.rotakit.gate.io.Text;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where a command prints: its answer to standard output, and the rest to standard error. */
public final class Console {
  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.CommandSpec command;

  @Option(names = "--json", description = "Print machine-readable output.")
  private boolean json;

  public PrintWriter err() {
    return command.commandLine().getErr();
  }

  public void warn(String warning) {
    err().println("warning: " + Text.oneLine(warning));
  }

  /** Prints one of the two, as the user chose. */
  public void print(String text, String asJson) {
    command.commandLine().getOut().print(json ? asJson : text);
  }

  /** Refuses options that would otherwise be ignored. */
  public void refuse(String why, String... options) {
    refuse(List.of(options), why);
  }

  public void refuse(List<String> options, String why) {
    given(options)
        .forEach(
            option -> {
              throw new BadInput(option + " " + why);
            });
  }

  /** Those of these options that are on the command line. */
  public Stream<String> given(List<String> options) {
    return options.stream().filter(command.commandLine().getParseResult()::hasMatchedOption);
  }

  public boolean has(List<String> anyOf) {
    return given(anyOf).findAny().isPresent();
  }

  /** As a report may show it. */
  String commandLine() {
    return "rotakit " + Text.shell(Secrets.hiddenInCommand(args()));
  }

  public Secrets secrets() {
    return Secrets.ofCommand(args());
  }

  private List<String> args() {
    return command.root().commandLine().getParseResult().originalArgs();
  }
}
