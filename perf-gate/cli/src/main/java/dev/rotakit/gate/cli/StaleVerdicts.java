package dev.rotakit.gate.cli;

import dev.rotakit.gate.command.OutputOptions;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.Text;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * A command that stops early must not leave an earlier run's pass in its folder. So that is
 * withdrawn before anything else happens. The folder is read from the bare arguments, since parsing
 * takes a while and they may be what is wrong. The launcher does the same before it builds.
 */
record StaleVerdicts(List<String> args, PrintWriter err) {
  static final Set<String> COMMANDS = Set.of("sweep", "gate", "bisect", "compare", "report");
  static final Set<String> HELP = Set.of("-h", "--help", "-V", "--version");

  void withdraw() {
    if (args.isEmpty()
        || !COMMANDS.contains(args.get(0))
        || !Collections.disjoint(args, HELP)
        || args.contains("--dry-run")) {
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
