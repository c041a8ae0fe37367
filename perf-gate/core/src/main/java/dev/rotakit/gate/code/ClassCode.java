package dev.rotakit.gate.code;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/**
 * What one class does and refers to.
 *
 * @param classes those that it names outside its methods
 * @param methods by their signatures
 * @param hasState whether a static field could carry something from one caller to another
 */
record ClassCode(
    List<String> supertypes,
    Set<String> classes,
    Map<String, MethodCode> methods,
    boolean hasState) {
  static ClassCode of(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    Map<String, MethodCode> methods = new LinkedHashMap<>();
    type.methods.forEach(
        method -> methods.put(method.name + method.desc, MethodCode.of(type.name, method)));
    type.methods.clear();
    type.innerClasses.removeIf(inner -> !type.name.equals(inner.outerName));
    NameCollector names = new NameCollector();
    type.accept(new ClassRemapper(new ClassNode(), names));
    return new ClassCode(
        Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream()).toList(),
        names.classes,
        methods,
        type.fields.stream().anyMatch(ClassCode::isState));
  }

  private static boolean isState(FieldNode field) {
    boolean isConstant =
        (field.access & Opcodes.ACC_FINAL) != 0
            && (field.desc.length() == 1 || field.desc.equals("Ljava/lang/String;"));
    return (field.access & Opcodes.ACC_STATIC) != 0 && !isConstant;
  }
}
