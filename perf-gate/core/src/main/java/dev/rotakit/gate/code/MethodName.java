package dev.rotakit.gate.code;

import com.google.common.base.Splitter;
import java.util.List;

/**
 * A method, as class files name it.
 *
 * @param owner its class, with slashes
 */
public record MethodName(String owner, String name, String descriptor) {
  static final String INITIALISER = "<clinit>";
  static final String CONSTRUCTOR = "<init>";

  static MethodName parse(String whole) {
    List<String> parts = Splitter.on('.').splitToList(whole);
    return new MethodName(parts.get(0), parts.get(1), parts.get(2));
  }

  /** Its three parts, none of which can hold a dot. */
  public String whole() {
    return String.join(".", owner, name, descriptor);
  }

  public boolean isInitialiser() {
    return name.equals(INITIALISER);
  }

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
