package dev.rotakit.gate.benchmarks.selection;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotakit.gate.code.MethodName;
import dev.rotakit.gate.code.Trace;
import java.io.File;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLDecoder;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Type;

/** Collects a trace from all threads. */
final class Events {

  private static final int LONGEST_NAME = 10_000;

  /** What a JVM reads of these two, it reads only for its first trace. */
  private static final String OURS = "dev/rotakit/gate/benchmarks/";

  private static final String JDK = System.getProperty("java.home") + File.separator;

  private final Map<Trace.Event, Set<String>> seen = new EnumMap<>(Trace.Event.class);

  /** Noting a hook may load a class, and so come to a hook again. */
  private final ThreadLocal<Boolean> isInAHook = new ThreadLocal<>();

  Events() {
    for (Trace.Event event : Trace.Event.values()) {
      seen.put(event, ConcurrentHashMap.newKeySet());
    }
  }

  void note(Trace.Event event, String name) {
    Objects.requireNonNull(seen.get(event))
        .add(name.substring(0, Math.min(LONGEST_NAME, name.length())));
  }

  /** With the name of a {@link JdkHook}. */
  void hook(Object subject, String name) {
    if (isInAHook.get() == null) {
      isInAHook.set(true);
      try {
        note(JdkHook.valueOf(name), subject);
      } finally {
        isInAHook.remove();
      }
    }
  }

  private void note(JdkHook hook, Object subject) {
    switch (hook) {
      case FILE -> noteFile(new File(subject.toString()).getAbsolutePath());
      case JAR_ENTRY -> noteEntry((URL) subject);
      case METHODS -> note(Trace.Event.LISTS, ((Class<?>) subject).getName().replace('.', '/'));
      case PROCESS -> note(Trace.Event.STARTS_A_PROCESS, ((String[]) subject)[0]);
      case LIBRARY -> {
        if (!(subject instanceof Class<?> caller
            && caller.getModule().getLayer() == ModuleLayer.boot())) {
          note(Trace.Event.CALLS_NATIVE_CODE, "");
        }
      }
      case HANDLE -> note(Trace.Event.HOLDS, targetOf((MethodHandle) subject).whole());
      case LINKER -> note(Trace.Event.CALLS_NATIVE_CODE, "");
    }
  }

  /** One that hides its target counts as a method that may do anything. */
  private static MethodName targetOf(MethodHandle handle) {
    try {
      Executable target = MethodHandles.reflectAs(Executable.class, handle);
      String owner = Type.getInternalName(target.getDeclaringClass());
      return target instanceof Method method
          ? new MethodName(owner, method.getName(), Type.getMethodDescriptor(method))
          : new MethodName(owner, "<init>", Type.getConstructorDescriptor((Constructor<?>) target));
    } catch (IllegalArgumentException | ClassCastException e) {
      return new MethodName("unknown", "unknown", "()V");
    }
  }

  private void noteEntry(URL url) {
    String name = url.getFile().replaceFirst(".*!/", "");
    if (!name.startsWith(OURS) || !name.endsWith(".class")) {
      note(Trace.Event.LOOKS_UP, URLDecoder.decode(name.replace("+", "%2B"), UTF_8));
    }
  }

  private void noteFile(String path) {
    if (!path.startsWith(JDK)
        && !Objects.requireNonNull(seen.get(Trace.Event.OPENS)).contains(path)
        && StackWalker.getInstance().walk(frames -> frames.noneMatch(Events::readsTheClassPath))) {
      note(Trace.Event.OPENS, path);
    }
  }

  /** The class or the resource that these are after is noted by its name. */
  private static boolean readsTheClassPath(StackWalker.StackFrame frame) {
    String name = frame.getClassName();
    return name.equals(TracingLoader.class.getName())
        || name.equals(JmhLoader.class.getName())
        || name.startsWith("sun.net.www.protocol.jar.");
  }

  /** All since the last call. */
  Trace take() {
    Map<Trace.Event, Set<String>> all = new EnumMap<>(Trace.Event.class);
    seen.forEach(
        (event, names) -> {
          all.put(event, Set.copyOf(names));
          names.clear();
        });
    return new Trace(all);
  }
}
