package dev.rotakit.internal;

import java.util.Optional;

/**
 * What this JVM does with the Vector API. That is slower than plain code unless the optimising
 * compiler has an instruction for each call, so it is used only where it has been measured to win.
 *
 * @param reverses whether arrays are reversed with vectors
 * @param masks whether short ranges are rotated with masked loads and stores
 * @param why in words, for a user
 */
public record VectorUse(boolean reverses, boolean masks, String why) {
  /** The module that a user adds to turn vectors on. */
  public static final String MODULE = "jdk.incubator.vector";

  /** For tests, and for measuring on other hardware: uses both wherever the module is present. */
  private static final String FORCE = "rotakit.internal.allVectors";

  private static final int NEWEST_JDK = 25;

  /** Decided once. Without the module that loads nothing else. */
  public static final VectorUse HERE = here();

  private static VectorUse here() {
    try {
      Optional<Module> module = ModuleLayer.boot().findModule(MODULE);
      if (module.isEmpty()) {
        return none("java was started without --add-modules " + MODULE);
      }
      return Boolean.getBoolean(FORCE)
          ? new VectorUse(true, true, FORCE + " is set")
          : of(
              System.getProperty("java.vm.name")
                  + " "
                  + System.getProperty("java.vm.version")
                  + " "
                  + System.getProperty("java.vm.info"),
              System.getProperty("os.arch"),
              Runtime.version().feature(),
              bits(module.get()));
    } catch (ReflectiveOperationException | SecurityException | LinkageError e) {
      // Android has no modules at all.
      return none("the Vector API cannot be reached: " + e);
    }
  }

  private static int bits(Module module) throws ReflectiveOperationException {
    Class<?> shape = Class.forName(module, MODULE + ".VectorShape");
    return (Integer)
        shape.getMethod("vectorBitSize").invoke(shape.getMethod("preferredShape").invoke(null));
  }

  /** For a JVM of this name, version and mode, whose vectors have so many bits. */
  public static VectorUse of(String jvm, String architecture, int jdk, int bits) {
    if (!jvm.contains("Server VM")
        || jvm.contains("jvmci")
        || jvm.contains("interpreted")
        || jvm.contains("emulated-client")) {
      return none("this JVM does not run HotSpot's optimising compiler");
    }
    if (jdk > NEWEST_JDK) {
      return none("they have not been measured on JDK " + jdk);
    }
    if (!(architecture.equals("amd64") || architecture.equals("x86_64")) || bits < 256) {
      return none("they have been measured only with AVX2 and AVX-512");
    }
    if (bits == 256) {
      return new VectorUse(true, false, "masked stores lose to plain code with AVX2");
    }
    return jdk == NEWEST_JDK
        ? new VectorUse(true, true, "this is JDK " + jdk + " with AVX-512")
        : new VectorUse(true, false, "masked stores are known to win only on JDK " + NEWEST_JDK);
  }

  private static VectorUse none(String why) {
    return new VectorUse(false, false, why);
  }

  @Override
  public String toString() {
    return (masks ? "for reversals and short ranges" : reverses ? "for reversals" : "not used")
        + "; "
        + why;
  }
}
