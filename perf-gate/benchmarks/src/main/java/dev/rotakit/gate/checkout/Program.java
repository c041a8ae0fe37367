package dev.rotakit.gate.checkout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.Children;
import dev.rotakit.gate.run.OrphanGuard;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** A command to run in a folder, with no input. */
record Program(Path folder, List<String> words, Map<String, String> environment) {
  static final boolean IS_WINDOWS = File.separatorChar == '\\';

  /** A git hook sets these, and they would lead every command to the user's repository. */
  private static final Set<String> OF_A_HOOK = Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE");

  record Exit(boolean succeeded, String output, String errors) {
    String orRefuse(String what) {
      if (!succeeded) {
        throw new BadInput(what + ": " + errors.strip());
      }
      return output;
    }
  }

  Program(Path folder, List<String> words) {
    this(folder, words, Map.of());
  }

  Program with(String variable, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value);
    return new Program(folder, words, more);
  }

  Exit run() {
    Process process = start(new ProcessBuilder(words));
    CompletableFuture<String> errors =
        CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
    String output = text(process.getInputStream());
    return new Exit(succeeds(process), output, errors.join());
  }

  /** Returns whether it succeeded. */
  boolean runInto(Path log) {
    Process process =
        start(new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(log.toFile()));
    ChildJvm guard = OrphanGuard.over(process);
    try (guard) {
      return succeeds(process);
    }
  }

  private Process start(ProcessBuilder builder) {
    builder.environment().keySet().removeAll(OF_A_HOOK);
    builder.environment().putAll(environment);
    try {
      Process process = Children.start(builder.directory(folder.toFile()));
      process.getOutputStream().close();
      return process;
    } catch (IOException e) {
      throw new BadInput(
          "cannot run %s in %s; install it, and put it on the PATH".formatted(words.get(0), folder),
          e);
    }
  }

  private static boolean succeeds(Process process) {
    int exitCode = process.onExit().join().exitValue();
    Children.stayIfShuttingDown();
    return exitCode == 0;
  }

  private static String text(InputStream stream) {
    try (stream) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
