package dev.rotakit.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotakit.gate.cli.Rotakit;
import java.io.PrintWriter;

/** The entry point of {@code rotakit.jar}. */
public final class Main {
  private static final int NO_VERDICT = 3;

  private Main() {}

  public static void main(String[] args) {
    // The JVM's own exit code for a crash is 1, which would read as a regression.
    int exitCode = NO_VERDICT;
    try {
      exitCode =
          Rotakit.runAsMain(
              new PrintWriter(System.out, true, UTF_8),
              new PrintWriter(System.err, true, UTF_8),
              args);
    } catch (Throwable e) {
      e.printStackTrace(System.err);
    } finally {
      System.exit(exitCode);
    }
  }
}
