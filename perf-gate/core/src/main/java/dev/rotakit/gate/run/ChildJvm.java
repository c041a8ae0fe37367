package dev.rotakit.gate.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotakit.gate.io.BadInput;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JVM that does not outlive this one. */
public final class ChildJvm implements AutoCloseable {
  public static final String JAVA = Jvm.OURS.java().toString();

  /** The main class of the command. */
  public static final String ROTAKIT = "dev.rotakit.gate.Main";

  /**
   * For the forks of our own benchmark. JMH would wait half a minute for threads that a benchmark
   * leaves running.
   */
  public static final List<String> PROMPT_END_OF_JMH =
      List.of("-Djmh.shutdownTimeout=1", "-Djmh.shutdownTimeout.step=1");

  /** A process that the child started may hold its output open for ever. */
  private static final Duration LAST_OUTPUT = Duration.ofSeconds(5);

  private static final Pattern UNSAFE_SETTING =
      Pattern.compile("-Dsun.misc.unsafe.memory.access=.*|--sun-misc-unsafe-memory-access=.*");

  private static final int PASSWORD_MILLIS = 10_000;
  private static final String TEMPORARY = "-Djava.io.tmpdir=";

  private final Process process;
  private final List<Thread> relays;

  /** Starts one of our classes, with both outputs to one place. */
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
    this(
        Jvm.OURS,
        ours(
            Stream.concat(Stream.of(settingForUnsafe()), options.stream()).toList(),
            mainClass,
            args),
        environment,
        out,
        err);
  }

  /**
   * The arguments are all that follows {@code java}. The program must see to it that it ends with
   * this JVM.
   */
  public ChildJvm(
      Jvm jvm, List<String> arguments, Map<String, String> environment, Writer out, Writer err) {
    List<String> command = new ArrayList<>(List.of(jvm.java().toString()));
    command.addAll(inheritedOptions());
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(jvm.folder().toFile());
    builder.environment().putAll(jvm.environment());
    builder.environment().putAll(environment);
    try {
      process = Children.start(builder);
    } catch (IOException e) {
      throw BadInput.of(jvm.java(), e);
    }
    relays = List.of(relay(process.getInputStream(), out), relay(process.getErrorStream(), err));
  }

  /** The arguments that run a class on our own class path, from any folder. */
  public static List<String> ours(List<String> options, String mainClass, List<String> args) {
    String classPath =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getProperty("java.class.path"))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    return Stream.of(options, List.of("-cp", classPath, mainClass), args)
        .flatMap(List::stream)
        .toList();
  }

  /** Any temporary folder that the user chose. */
  public static List<String> inheritedOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .anyMatch(option -> option.startsWith(TEMPORARY))
        ? List.of(TEMPORARY + new File(System.getProperty("java.io.tmpdir")).getAbsolutePath())
        : List.of();
  }

  /**
   * Without one, JDK 24 and later would warn of our libraries' use of {@code Unsafe}. A fork that
   * times never gets it, since code under test may choose its path by it.
   */
  private static String settingForUnsafe() {
    return "-Dsun.misc.unsafe.memory.access="
        + ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(UNSAFE_SETTING.asMatchPredicate())
            .map(option -> option.substring(option.indexOf('=') + 1))
            .reduce((earlier, later) -> later)
            .orElse("allow");
  }

  public long pid() {
    return process.pid();
  }

  public OutputStream input() {
    return process.getOutputStream();
  }

  /**
   * Waits for it, or for a process of its own, to connect and send the password. Gives up as soon
   * as it has ended.
   */
  public Socket accept(ServerSocket server, long password, Duration patience) throws IOException {
    server.setSoTimeout(100);
    long deadline = System.nanoTime() + patience.toNanos();
    while (!endsWithin(Duration.ZERO) && System.nanoTime() < deadline) {
      try {
        Socket socket = server.accept();
        if (sends(socket, password)) {
          return socket;
        }
        socket.close();
      } catch (SocketTimeoutException e) {
        // It may still be starting.
      }
    }
    throw new IOException("it did not connect");
  }

  private static boolean sends(Socket socket, long password) {
    try {
      socket.setSoTimeout(PASSWORD_MILLIS);
      return new DataInputStream(socket.getInputStream()).readLong() == password;
    } catch (IOException e) {
      return false;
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
      Children.stayIfShuttingDown();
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
    Children.stayIfShuttingDown();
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
