package dev.rotakit.gate.fork;

import dev.rotakit.gate.plan.Build;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** Our way into one build. It speaks in JDK types, since each build has its own copy of the API. */
public interface Driver {
  /** Loads the build afresh, so that it shares no class, and no JIT profile, with any other. */
  static Driver of(Build build) {
    return new BuildLoader(build).driver();
  }

  /** The names of the algorithms, by provider class. */
  Map<String, String> names();

  /** Why providers were skipped. */
  List<String> problems();

  /** Rotates data of this type left by a shift. */
  ObjIntConsumer<Object> rotation(String spec, String type);

  /** Makes {@code count} rotations, going round the shifts from index {@code first}. */
  void run(ObjIntConsumer<Object> rotation, Object data, int[] shifts, int first, int count);

  /** The moves of all these shifts together. */
  long moves(String spec, int length, int[] shifts, int elementBytes);

  boolean hasRawPath(String spec);
}
