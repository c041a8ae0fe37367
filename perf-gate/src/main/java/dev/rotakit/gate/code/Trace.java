package dev.rotakit.gate.code;

import java.io.Serializable;
import java.util.Set;

/**
 * What some code was seen to do in one short run.
 *
 * @param classes those that it asked its class loader for, found or not; as are the resources
 */
public record Trace(Set<MethodName> methods, Set<String> classes, Set<String> resources)
    implements Serializable {
  public static final Trace NONE = new Trace(Set.of(), Set.of(), Set.of());
}
