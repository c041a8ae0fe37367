package dev.rotakit.gate.code;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Remapper;

/** A remapper is shown every class name, wherever it stands: in code, signatures or annotations. */
final class NameCollector extends Remapper {
  final Set<String> classes = new HashSet<>();

  NameCollector() {
    super(Opcodes.ASM9);
  }

  @Override
  public String map(String name) {
    classes.add(name);
    return name;
  }
}
