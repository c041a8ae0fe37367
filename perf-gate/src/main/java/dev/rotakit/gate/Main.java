package dev.rotakit.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotakit.gate.cli.Rotakit;
import java.io.PrintWriter;

/** The entry point of {@code rotakit.jar}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(
        Rotakit.runAsMain(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }
}
