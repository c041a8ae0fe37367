package dev.rotakit.gate.code;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A class in parts that can be compared. Each part is written out by itself and without debug
 * information, so neither a moved line nor the order of the constant pool makes a difference.
 *
 * @param declaration all but its methods: supertypes, fields and annotations
 */
record ClassDigest(HashCode declaration, Map<MethodName, Part> methods) {
  /**
   * One method.
   *
   * @param declaration its modifiers and annotations, which reflection sees without running it
   */
  record Part(HashCode declaration, HashCode whole) {}

  static ClassDigest of(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    Map<MethodName, Part> methods = new LinkedHashMap<>();
    for (MethodNode method : type.methods) {
      // The JVM drops these, which nullness checkers and the like read.
      method.invisibleAnnotations = null;
      method.invisibleTypeAnnotations = null;
      method.invisibleParameterAnnotations = null;
      method.invisibleLocalVariableAnnotations = null;
      method.visibleLocalVariableAnnotations = null;
      HashCode whole = digest(method);
      method.instructions.clear();
      method.tryCatchBlocks.clear();
      method.access &= ~(Opcodes.ACC_SYNCHRONIZED | Opcodes.ACC_NATIVE);
      methods.put(
          new MethodName(type.name, method.name, method.desc), new Part(digest(method), whole));
    }
    type.methods.clear();
    type.invisibleAnnotations = null;
    // These list the classes that its methods name or declare, which have digests of their own.
    type.innerClasses.removeIf(inner -> !inner.name.equals(type.name));
    type.nestMembers = null;
    return new ClassDigest(digest(type), methods);
  }

  private static HashCode digest(MethodNode method) {
    ClassNode alone = new ClassNode();
    alone.visit(Opcodes.V1_5, 0, "A", null, null, null);
    alone.methods.add(method);
    return digest(alone);
  }

  private static HashCode digest(ClassNode type) {
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return Hashing.sha256().hashBytes(writer.toByteArray());
  }

  /**
   * Where each method with code starts, as in {@code Words.java:12}; or less, for want of debug
   * information.
   */
  static Map<MethodName, String> places(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.SKIP_FRAMES);
    Map<MethodName, String> places = new LinkedHashMap<>();
    for (MethodNode method : type.methods) {
      if (method.instructions.size() > 0 && (method.access & Opcodes.ACC_BRIDGE) == 0) {
        places.put(
            new MethodName(type.name, method.name, method.desc),
            Strings.nullToEmpty(type.sourceFile)
                + Streams.stream(Iterables.filter(method.instructions, LineNumberNode.class))
                    .findFirst()
                    .map(line -> ":" + line.line)
                    .orElse(""));
      }
    }
    return places;
  }
}
