package dev.rotakit.gate.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotakit.gate.io.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A JVM of this JDK, on our class path. It does not outlive this one. */
public final class ChildJvm implements AutoCloseable {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** A process that the child started may hold its output open for ever. */
  private static final Duration LAST_OUTPUT = Duration.ofSeconds(5);

  static {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () ->
                    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
  }

  private final Process process;
  private final List<Thread> relays;

  /** Starts it. Its main method should call {@link ParentWatch#haltWithParent}. */
  public ChildJvm(
      List<String> options, String mainClass, List<String> args, Writer out, Writer err) {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.add("-Dsun.misc.unsafe.memory.access=allow"); // As the launcher does.
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    command.addAll(args);
    try {
      process = new ProcessBuilder(command).start();
      process.getOutputStream().close();
    } catch (IOException e) {
      throw BadInput.of(Path.of(JAVA), e);
    }
    relays = List.of(relay(process.getInputStream(), out), relay(process.getErrorStream(), err));
  }

  public boolean endsWithin(Duration time) {
    try {
      return process.waitFor(time.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unmeasurable("interrupted while a child JVM ran");
    }
  }

  /** Waits for its end, and for the last of its output. */
  public int exitCode() {
    int exitCode = process.onExit().join().exitValue();
    relays.forEach(relay -> Uninterruptibles.joinUninterruptibly(relay, LAST_OUTPUT));
    return exitCode;
  }

  /** Kills it, and whatever it has started. */
  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  private static Thread relay(InputStream from, Writer to) {
    Thread thread =
        new Thread(
            () -> {
              char[] text = new char[4096];
              try (InputStreamReader in = new InputStreamReader(from, UTF_8)) {
                for (int count = in.read(text); count >= 0; count = in.read(text)) {
                  to.write(text, 0, count);
                  to.flush();
                }
              } catch (IOException e) {
                // The child was killed, which closes its streams.
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
