package dev.rotakit.gate.benchmarks.selection;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The few methods through which the JDK does these things, whoever asks for them. Some are not API,
 * so {@link TraceMain} tries them before it trusts them.
 */
enum JdkHook {
  /** Every operation on a file first checks or converts its path. */
  FILE(
      0,
      "java/io/File.isInvalid",
      "sun/nio/fs/UnixPath.getByteArrayForSysCalls",
      "sun/nio/fs/WindowsPath.getPathForWin32Calls"),
  /** A URL into a jar may be made from that of another resource. */
  JAR_ENTRY(1, "java/net/JarURLConnection.<init>"),
  METHODS(
      0,
      "java/lang/Class.privateGetDeclaredMethods",
      "java/lang/Class.privateGetDeclaredConstructors"),
  PROCESS(0, "java/lang/ProcessImpl.start"),
  LIBRARY(1, "java/lang/Runtime.load0", "java/lang/Runtime.loadLibrary0"),
  /**
   * It follows each call with which traced code gets a method handle, so the JDK's own are left
   * out.
   */
  HANDLE(-1),
  LINKER(-1, "java/lang/foreign/Linker.nativeLinker", "jdk/incubator/foreign/CLinker.getInstance");

  /** The local variable that tells what it is about, or -1. */
  final int subject;

  @SuppressWarnings("ImmutableEnumChecker") // Guava would add to the start of every tracing JVM.
  private final List<String> methods;

  JdkHook(int subject, String... methods) {
    this.subject = subject;
    this.methods = List.of(methods);
  }

  /** With slashes. */
  static Set<String> classes() {
    return Stream.of(values())
        .flatMap(hook -> hook.methods.stream())
        .map(method -> method.substring(0, method.indexOf('.')))
        .collect(Collectors.toSet());
  }

  static Optional<JdkHook> of(String type, String method) {
    return Stream.of(values())
        .filter(hook -> hook.methods.contains(type + "." + method))
        .findFirst();
  }
}
