package dev.rotakit.gate;

import dev.rotakit.gate.cli.Rotakit;
import java.io.PrintWriter;

/** The whole command. */
final class CommandUnderTest {
  private CommandUnderTest() {}

  static int run(PrintWriter out, PrintWriter err, String... args) {
    return Rotakit.run(out, err, args);
  }

  public static void main(String[] args) {
    Main.main(args);
  }
}
