package dev.rotakit.gate.code;

import java.io.Serializable;

/**
 * A method, as class files name it.
 *
 * @param owner its class, with slashes
 */
public record MethodName(String owner, String name, String descriptor) implements Serializable {
  static final String INITIALISER = "<clinit>";
  static final String CONSTRUCTOR = "<init>";

  /** What an override has in common with it. */
  String signature() {
    return name + descriptor;
  }

  /** As a stack trace has it. */
  @Override
  public String toString() {
    return owner.replace('/', '.') + "." + name;
  }
}
