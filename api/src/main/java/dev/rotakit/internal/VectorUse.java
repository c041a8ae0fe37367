package dev.rotakit.internal;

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

  /** For the gate, whose forks must not change their code in mid-measurement. */
  public static final String NO_WARM_UP = "rotakit.internal.vectorsAtOnce";

  private static final int NEWEST_JDK = 25;

  /** To find out more takes loading the module, which a short program must not pay for. */
  public static final boolean HAS_THE_MODULE = hasTheModule();

  /** Whether vectors are used from the first call on. */
  public static final boolean AT_ONCE =
      HAS_THE_MODULE && (Boolean.getBoolean(FORCE) || Boolean.getBoolean(NO_WARM_UP));

  /** False where short ranges need not even ask. */
  public static final boolean MAY_MASK =
      HAS_THE_MODULE && (Runtime.version().feature() == NEWEST_JDK || Boolean.getBoolean(FORCE));

  private static boolean hasTheModule() {
    try {
      // Where findModule finds nothing, it takes 13 ms to load the JDK's streams.
      for (Module module : ModuleLayer.boot().modules()) {
        if (module.getName().equals(MODULE)) {
          return true;
        }
      }
      return false;
    } catch (LinkageError e) {
      return false; // Android has no modules at all.
    }
  }

  /** Loads the Vector API, if the module is there. */
  public static VectorUse here() {
    if (!HAS_THE_MODULE) {
      return none("java was started without --add-modules " + MODULE);
    }
    try {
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
              bits(ModuleLayer.boot().findModule(MODULE).orElseThrow()));
    } catch (ReflectiveOperationException | SecurityException | LinkageError e) {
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
