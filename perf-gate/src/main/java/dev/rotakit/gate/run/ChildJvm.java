package dev.rotakit.gate.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.TempFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/**
 * A JVM of this JDK, on our class path unless it is given another. It does not outlive this one.
 */
public final class ChildJvm implements AutoCloseable {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** A process that the child started may hold its output open for ever. */
  private static final Duration LAST_OUTPUT = Duration.ofSeconds(5);

  private static final Pattern UNSAFE_SETTING =
      Pattern.compile("-Dsun.misc.unsafe.memory.access=.*|--sun-misc-unsafe-memory-access=.*");

  private static volatile boolean shuttingDown;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(ChildJvm::stopAll));
  }

  private final Process process;
  private final List<Thread> relays;

  /** Starts it, with both outputs to one place. */
  public ChildJvm(List<String> options, Class<?> main, List<String> args, Writer output) {
    this(options, Map.of(), main.getName(), args, output, output);
  }

  /** Its main method should call {@link ParentWatch#haltWithParent}. */
  public ChildJvm(
      List<String> options,
      Map<String, String> environment,
      String mainClass,
      List<String> args,
      Writer out,
      Writer err) {
    this(options, environment, System.getProperty("java.class.path"), mainClass, args, out, err);
  }

  /** Its main method must see to it that it ends with this JVM. */
  public ChildJvm(
      List<String> options,
      Map<String, String> environment,
      String classPath,
      String mainClass,
      List<String> args,
      Writer out,
      Writer err) {
    stayIfShuttingDown();
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.add(unsafeSetting());
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, mainClass));
    command.addAll(args);
    try {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().putAll(environment);
      process = builder.start();
    } catch (IOException e) {
      throw BadInput.of(Path.of(JAVA), e);
    }
    relays = List.of(relay(process.getInputStream(), out), relay(process.getErrorStream(), err));
  }

  /** Ours. Without one, JDK 24 and later would warn of the libraries' use of {@code Unsafe}. */
  public static String unsafeSetting() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(UNSAFE_SETTING.asMatchPredicate())
        .map(option -> "-Dsun.misc.unsafe.memory.access" + option.substring(option.indexOf('=')))
        .reduce((earlier, later) -> later)
        .orElse("-Dsun.misc.unsafe.memory.access=allow");
  }

  public long pid() {
    return process.pid();
  }

  public OutputStream input() {
    return process.getOutputStream();
  }

  /** Waits for it, or for a process of its own, to connect. Gives up as soon as it has ended. */
  public Socket accept(ServerSocket server, Duration patience) throws IOException {
    server.setSoTimeout(100);
    long deadline = System.nanoTime() + patience.toNanos();
    while (true) {
      try {
        return server.accept();
      } catch (SocketTimeoutException e) {
        if (endsWithin(Duration.ZERO) || System.nanoTime() > deadline) {
          throw new IOException(e);
        }
      }
    }
  }

  /** Ends its standard input. */
  public void closeInput() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // It has ended already.
    }
  }

  public boolean endsWithin(Duration time) {
    try {
      boolean ended = process.waitFor(time.toNanos(), TimeUnit.NANOSECONDS);
      stayIfShuttingDown();
      return ended;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unmeasurable("interrupted while a child JVM ran");
    }
  }

  /** Waits for its end, and for the last of its output. */
  public int exitCode() {
    closeInput();
    int exitCode = process.onExit().join().exitValue();
    stayIfShuttingDown();
    relays.forEach(relay -> Uninterruptibles.joinUninterruptibly(relay, LAST_OUTPUT));
    return exitCode;
  }

  /** Kills it, and whatever it has started. */
  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  /** Gently first, so that they too can remove their files. */
  private static void stopAll() {
    shuttingDown = true;
    List<ProcessHandle> all = ProcessHandle.current().descendants().toList();
    ProcessHandle.current().children().forEach(ProcessHandle::destroy);
    for (int wait = 0; wait < 100 && all.stream().anyMatch(ProcessHandle::isAlive); wait++) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(20));
    }
    all.forEach(ProcessHandle::destroyForcibly);
    TempFolder.deleteOpen();
  }

  /** A child that we stopped has not crashed, so nobody may go on to judge it. */
  private static void stayIfShuttingDown() {
    while (shuttingDown) {
      LockSupport.park();
    }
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
