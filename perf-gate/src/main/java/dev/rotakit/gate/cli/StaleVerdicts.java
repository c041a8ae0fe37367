package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.Text;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/**
 * A command that stops early must not leave an earlier run's pass in its folder. The folder is read
 * from the bare arguments, since they may be what was wrong.
 */
record StaleVerdicts(CommandLine root, List<String> args, PrintWriter err) {
  void withdraw() {
    CommandLine command = args.isEmpty() ? null : root.getSubcommands().get(args.get(0));
    if (command == null || command.getCommandSpec().findOption(OutputOptions.OUT) == null) {
      return;
    }
    String folder = OutputOptions.USUAL_FOLDER;
    for (int i = 1; i < args.size(); i++) {
      if (args.get(i).startsWith(OutputOptions.OUT + "=")) {
        folder = args.get(i).substring(OutputOptions.OUT.length() + 1);
      } else if (args.get(i - 1).equals(OutputOptions.OUT)) {
        folder = args.get(i);
      }
    }
    try {
      new OutputFolder(Path.of(folder)).withdrawVerdicts();
    } catch (BadInput | InvalidPathException e) {
      err.println("rotakit: an earlier verdict may be left: " + Text.oneLine("" + e.getMessage()));
    }
  }
}
