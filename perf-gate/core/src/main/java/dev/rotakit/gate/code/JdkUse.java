package dev.rotakit.gate.code;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Where a call into the JDK may lead, from the nearest to the farthest. Whatever is not listed here
 * may lead anywhere, so a gap in the lists costs time and never a wrong pass.
 */
public enum JdkUse {
  /** It computes, and calls back only the objects that it is given. */
  PLAIN(
      "\\[.*|.*(Exception|Error)\\..*",
      "java/lang/(Object|String(Builder|Buffer)?|Char(acter.*|Sequence)|Boolean|Byte|Short|Integer|Long|Float|Double|Number)\\..*",
      "java/lang/((Strict)?Math|Enum|Record|Comparable|Iterable|Runnable|AutoCloseable|Appendable|Throwable)\\..*",
      "java/lang/(StackTraceElement|(Inheritable)?Thread.*|ClassValue|Runtime\\$Version|ref/.*|reflect/(Array|Modifier))\\..*",
      "java/lang/System\\.(arraycopy|nanoTime|currentTimeMillis|identityHashCode|lineSeparator|gc)",
      "java/lang/Runtime\\.(getRuntime|availableProcessors|\\w+Memory|gc|version)",
      "java/lang/Class\\.(get\\w*Name|is[A-Z]\\w*|cast|asSubclass|desiredAssertionStatus|toString)",
      "java/lang/Class\\.get(ComponentType|EnumConstants|Superclass|Interfaces|Modifiers)",
      // Whatever finds a handle is a look-up, and a trace notes what it has found.
      "java/lang/invoke/((Var|Method)Handle\\..*|MethodType\\.methodType|MethodHandles.*\\.(lookup|\\w+VarHandle))",
      "java/lang/foreign/(Arena|MemorySegment|SegmentAllocator|\\w+Layout.*)\\..*",
      "java/(math|time|text|nio/charset)/.*|java/nio/(\\w*Buffer|ByteOrder)\\..*",
      "java/util/(?!ServiceLoader|\\w*ResourceBundle|\\w+\\.setDefault)[A-Z].*",
      "java/util/(concurrent|function|random|regex|stream)/.*|java/util/zip/(?!ZipFile).*",
      "java/io/(ByteArray|CharArray|String|Buffered|Data|Filter|Pushback|Print|InputStream|OutputStream)?(Input|Output|Reader|Writer|Stream)+\\..*",
      "java/io/(Closeable|Flushable)\\..*",
      "java/security/(MessageDigest\\..*|SecureRandom\\..*|AccessController\\.doPrivileged|Privileged\\w+\\.run)",
      "sun/misc/Unsafe\\.(?!define|allocateInstance).*|jdk/incubator/vector/.*"),
  /** It reads what other code in the same JVM may have set. */
  SETTINGS(
      "java/lang/(Class|Thread)\\.get(\\w*ClassLoader|Package|Module|(Declared)?Fields?)",
      "java/lang/(System\\.get(Propert.*|env|SecurityManager)|(Boolean|Integer|Long)\\.get(Boolean|Integer|Long))",
      // To configure logging takes another call, or an option.
      "java/util/logging/(Level\\..*|Logger\\.(getLogger|isLoggable|logp?|severe|warning|info|config|fine\\w*))",
      "java/lang/(reflect/(Field|AccessibleObject)|Package)\\.(?!get\\w*Type).*"),
  /** It finds a class, a method or a resource by its name, and is then done. */
  LOOK_UP(
      "java/lang/System\\.(set|clear)Property",
      "java/lang/Class\\.(forName|newInstance|getResourceAsStream|get\\w*(Method|Constructor|Annotation|Generic|Enclosing)\\w*)",
      "java/lang/ClassLoader\\.(loadClass|getParent|get\\w*ClassLoader|get(System)?ResourceAsStream)",
      "java/lang/reflect/(Field|Method|Constructor|Executable|\\w*Type\\w*)\\..*",
      "java/lang/invoke/(MethodHandles|MethodHandles\\$Lookup)\\.(?!define|lookup|\\w+VarHandle).*"),
  /** It finds or opens a file, and is then done. */
  FILES(
      "java/lang/Class(Loader)?\\.get(System)?Resources?",
      "java/net/(URI\\..*|URL\\.(get\\w+|to\\w+|openStream))",
      "java/io/(File\\w*\\..*|RandomAccessFile\\..*|Print\\w+\\.<init>)|java/util/(Scanner|Formatter)\\.<init>",
      "java/nio/(file/(Paths?\\..*|Files\\.(?!walk|list|find|newDirectory|probe).*)|channels/FileChannel\\..*)"),
  /** It may keep what it has found, or go on looking by itself: logging, XML, a process. */
  ANYTHING;

  /** The wide patterns of plain calls have their exceptions among the others. */
  private static final List<JdkUse> NARROWEST_FIRST = List.of(SETTINGS, LOOK_UP, FILES, PLAIN);

  private static final String WITH_A_BUNDLE =
      "java/util/logging/Logger.getLogger.(Ljava/lang/String;L";

  private final Pattern methods;

  JdkUse(String... methods) {
    this.methods = Pattern.compile(String.join("|", methods));
  }

  static JdkUse of(MethodName call) {
    if (call.whole().startsWith(WITH_A_BUNDLE)) {
      return ANYTHING;
    }
    String name = call.owner() + "." + call.name();
    return NARROWEST_FIRST.stream()
        .filter(use -> use.methods.matcher(name).matches())
        .findFirst()
        .orElse(ANYTHING);
  }

  public boolean isAtLeast(JdkUse other) {
    return compareTo(other) >= 0;
  }
}
