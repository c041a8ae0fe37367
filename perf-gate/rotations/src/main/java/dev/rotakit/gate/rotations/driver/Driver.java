package dev.rotakit.gate.rotations.driver;

import dev.rotakit.gate.rotations.loading.Build;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** Our way into one build. It names no type of the API, since each build has its own copy. */
public interface Driver {
  /** Loads the build afresh, so that it shares no class, and no JIT profile, with any other. */
  static Driver of(Build build) {
    return new DriverLoader(build).driver();
  }

  /** The class of each algorithm, by its name. */
  Map<String, String> names();

  /** Why providers were skipped. */
  List<String> problems();

  /** Rotates data of this type left by a shift. */
  ObjIntConsumer<Object> rotation(String spec, String type);

  /** The moves of all these shifts together. */
  long moves(String spec, int length, int[] shifts, int elementBytes);

  /** The costs of one rotation, which may be far too long to hold or to count to its end. */
  ExactCosts.Probe probe(String spec, long length, long shift, int elementBytes);

  boolean hasRawPath(String spec);
}
