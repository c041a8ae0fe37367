package dev.rotakit.gate.benchmarks.selection;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotakit.gate.code.Trace;
import dev.rotakit.gate.run.ClassPaths;
import dev.rotakit.gate.run.ParentWatch;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JVM that traces the benchmarks of one build, one after another. It times nothing. Its
 * standard input gives it the class path, the methods that differ, and then each {@link
 * TraceRequest}.
 */
public final class TraceMain {
  private static final Duration LAST_THREADS = Duration.ofMillis(200);
  private static final Duration WORTH_A_NEW_JVM = Duration.ofMillis(700);
  private static final Pattern OF_THE_JDK = Pattern.compile("(javax?|jdk|sun|com\\.sun)\\..*");

  private static @Nullable Instrumentation agent;

  private final Events events = new Events();
  private final ProbeWriter probes = new ProbeWriter(events::note);
  private final JmhLoader jmh;
  private final VarHandle systemLoader;

  private TraceMain(Instrumentation instrumentation, List<String> classPath)
      throws ReflectiveOperationException, UnmodifiableClassException, IOException {
    // A benchmark that compiles code at run time takes its class path from here.
    System.setProperty("java.class.path", String.join(File.pathSeparator, classPath));
    jmh = new JmhLoader(ClassPaths.urls(classPath.stream().map(Path::of).toList()));
    // It is opened to us alone, since code may choose its path by what is open to it.
    instrumentation.redefineModule(
        Object.class.getModule(),
        Set.of(),
        Map.of(),
        Map.of("java.lang", Set.of(TraceMain.class.getModule())),
        Set.of(),
        Map.of());
    systemLoader =
        MethodHandles.privateLookupIn(ClassLoader.class, MethodHandles.lookup())
            .findStaticVarHandle(ClassLoader.class, "scl", ClassLoader.class);
    List<Class<?>> hooked = new ArrayList<>();
    for (String name : JdkHook.classes()) {
      try {
        hooked.add(Class.forName(name.replace('/', '.'), false, null));
      } catch (ClassNotFoundException e) {
        // It is another system's, or another release's.
      }
    }
    instrumentation.addTransformer(probes, true);
    instrumentation.retransformClasses(hooked.toArray(Class<?>[]::new));
    requireThatHooksWork();
  }

  public static void premain(String unusedOptions, Instrumentation instrumentation) {
    agent = instrumentation;
  }

  public static void main(String[] args)
      throws IOException, ReflectiveOperationException, UnmodifiableClassException {
    ParentWatch.haltWithParent();
    DataInput in = new DataInputStream(System.in);
    System.setIn(InputStream.nullInputStream());
    TraceMain main = new TraceMain(Objects.requireNonNull(agent), TraceRequest.read(in));
    Set<String> changed = Set.copyOf(TraceRequest.read(in));
    while (true) {
      TraceRequest request = TraceRequest.readFrom(in);
      Trace trace = main.trace(request, changed);
      Path part = Path.of(request.reply() + ".part");
      try (DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(part)))) {
        trace.writeTo(out);
      }
      Files.move(part, Path.of(request.reply()), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** On a JDK that opens files in another way, this JVM ends, and so all is timed. */
  private void requireThatHooksWork() {
    Probes.reset(events::hook);
    boolean unused = new File("one").exists() == Files.exists(Path.of("another"));
    Trace trace = events.take();
    if (trace.has(Trace.Event.FAILS)
        || !Stream.of("one", "another")
            .map(name -> new File(name).getAbsolutePath())
            .allMatch(trace.all(Trace.Event.OPENS)::contains)) {
      throw new IllegalStateException("this JDK's files cannot be watched: " + trace);
    }
  }

  /** One that takes long ends once a changed method has run. Its threads then stay. */
  private Trace trace(TraceRequest request, Set<String> changed) throws IOException {
    Properties before = (Properties) System.getProperties().clone();
    try (TracingLoader loader = new TracingLoader(jmh, events::note)) {
      events.take();
      Probes.reset(events::hook);
      systemLoader.setVolatile((ClassLoader) loader);
      Thread runner = new Thread(() -> run(request));
      runner.setContextClassLoader(loader);
      runner.setUncaughtExceptionHandler(
          (thread, e) -> events.note(Trace.Event.FAILS, e.toString()));
      runner.start();
      do {
        Uninterruptibles.joinUninterruptibly(runner, WORTH_A_NEW_JVM);
      } while (runner.isAlive() && !probes.hasHitAny(changed));
      noteThreadsOf(loader);
      probes.noteHits();
      for (String name : System.getProperties().stringPropertyNames()) {
        if (OF_THE_JDK.matcher(name).matches()
            && !Objects.equals(before.get(name), System.getProperty(name))) {
          events.note(Trace.Event.SETS_A_PROPERTY, name);
        }
      }
      System.setProperties(before);
      return events.take();
    }
  }

  private void run(TraceRequest request) {
    long[] phases =
        Stream.of(request.phases().warmUp(), request.phases().measurement())
            .flatMapToLong(each -> LongStream.of(each.count(), each.time().toNanos()))
            .toArray();
    try {
      jmh.loadClass(TracedRun.class.getName())
          .getMethod("run", String.class, String.class, Map.class, List.class, long[].class)
          .invoke(
              null,
              request.benchmark(),
              request.mode(),
              request.params(),
              request.jmhArgs(),
              phases);
    } catch (ReflectiveOperationException | LinkageError e) {
      Throwable root = Throwables.getRootCause(e);
      events.note(
          Trace.Event.FAILS,
          String.valueOf(
              root.getSuppressed().length > 0
                  ? Throwables.getRootCause(root.getSuppressed()[0])
                  : root));
    }
  }

  /** A thread has the context class loader of the one that started it. */
  private void noteThreadsOf(TracingLoader loader) {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (loader.equals(thread.getContextClassLoader())) {
        Uninterruptibles.joinUninterruptibly(thread, LAST_THREADS);
        if (thread.isAlive()) {
          events.note(Trace.Event.LEAVES_A_THREAD, thread.getName());
          return;
        }
      }
    }
  }
}
