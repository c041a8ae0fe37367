package dev.rotakit.gate.code;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A way in which code may get at code or data that it does not name. */
public enum LookUp {
  /** Loaders match under any owner, since a subclass may be the receiver. */
  CLASSES(
      ".*\\.(loadClass|findClass|getBundle)",
      "java/(lang/Class\\.forName|util/ServiceLoader\\..*|io/ObjectInput.*\\.read(Object|Unshared))",
      "javax/.*\\.new(Instance|Factory)|java/sql/DriverManager\\..*"),
  /** A class that is made at run time may call any method, as reflection may. */
  MEMBERS(
      ".*\\.define(Hidden)?Class.*",
      "java/lang/(reflect/(Method|Constructor)\\.(invoke|newInstance)|invoke/MethodHandle\\.invoke.*)",
      "java/lang/(Class\\.(newInstance|get(Declared)?(Method|Constructor)s)|invoke/MethodHandleProxies.*)",
      "java/(beans/.*|io/ObjectOutput.*\\.write(Object|Unshared))"),
  RESOURCES(
      ".*\\.(get(System)?Resource(s|AsStream)?|findResources?|getBundle)",
      "java/lang/ClassLoader\\.resources"),
  /** It has the build on its class path in a fork, but not in a traced run. */
  SYSTEM_LOADER(".*\\.getSystem(ClassLoader|Resource.*)"),
  /** A URL tells where the build is, and so leads to the files beside it. */
  LOCATION(
      ".*\\.(getProtectionDomain|(get|find)(System)?Resources?)",
      "java/lang/ClassLoader\\.resources"),
  FILES(
      "java/lang/((System|Runtime)\\.(load|exec).*|(ProcessBuilder|foreign/(Linker|SymbolLookup))\\..*)",
      "java/io/File\\.(?!<init>|getName|getPath).*",
      "java/(io/(File[IORW]|RandomAccessFile)\\w*|nio/(file|channels)/.*|util/(zip/ZipFile|jar/|prefs/).*)\\..*",
      "java/net/(?!URL\\.(open|get|to)|URLConnection\\.).*"),
  /** What other code in the same JVM may have set. */
  SETTINGS(
      ".*\\.(get.*ClassLoader|get(Defined)?Packages?|getModule)",
      "java/lang/(System\\..*Propert.*|(Boolean|Integer|Long)\\.get(Boolean|Integer|Long))",
      "java/lang/(reflect/Field|Module.*|Package)\\..*",
      "java/lang/invoke/MethodHandles\\$Lookup\\.find(Static.*|Virtual)");

  private static final Map<String, List<LookUp>> KNOWN = new ConcurrentHashMap<>();

  private final Pattern methods;

  LookUp(String... methods) {
    this.methods = Pattern.compile(String.join("|", methods));
  }

  static List<LookUp> madeBy(MethodName call) {
    return KNOWN.computeIfAbsent(
        call.owner() + "." + call.name(),
        name -> Stream.of(values()).filter(kind -> kind.methods.matcher(name).matches()).toList());
  }
}
