package dev.rotakit.gate.code;

import com.google.common.base.Strings;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A class in parts that can be compared. Each part is written out by itself and without debug
 * information, so neither a moved line nor the order of the constant pool makes a difference.
 *
 * @param declaration all but its methods: supertypes, fields and annotations
 * @param methods by names that are the same in both builds
 */
record ClassDigest(HashCode declaration, Map<MethodName, Part> methods) {
  /**
   * One method.
   *
   * @param name as its class has it
   * @param declaration its modifiers and annotations, which reflection sees without running it
   */
  record Part(MethodName name, HashCode declaration, HashCode whole) {}

  private static final Pattern LAMBDA = Pattern.compile("(lambda\\$.*\\$)\\d+");

  static ClassDigest of(byte[] classFile) {
    ClassNode compiled = new ClassNode();
    new ClassReader(classFile).accept(compiled, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    ClassNode type = new ClassNode();
    compiled.accept(new ClassRemapper(type, new SimpleRemapper(Opcodes.ASM9, lambdasOf(compiled))));
    Map<MethodName, Part> methods = new LinkedHashMap<>();
    for (MethodNode method : type.methods) {
      MethodName name =
          new MethodName(type.name, compiled.methods.get(methods.size()).name, method.desc);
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
          new MethodName(type.name, method.name, method.desc),
          new Part(name, digest(method), whole));
    }
    type.methods.clear();
    type.invisibleAnnotations = null;
    // These list the classes that its methods name or declare, which have digests of their own.
    type.innerClasses.removeIf(inner -> !inner.name.equals(type.name));
    type.nestMembers = null;
    return new ClassDigest(digest(type), methods);
  }

  /**
   * The compiler numbers them through the class, so one more would change all that follow, and the
   * methods that hold them. They get their numbers within each method instead.
   */
  private static Map<String, String> lambdasOf(ClassNode type) {
    Map<String, String> names = new HashMap<>();
    Multiset<String> counts = HashMultiset.create();
    for (MethodNode method : type.methods) {
      Matcher lambda = LAMBDA.matcher(method.name);
      if (lambda.matches() && (method.access & Opcodes.ACC_SYNTHETIC) != 0) {
        names.put(
            type.name + "." + method.name + method.desc,
            lambda.group(1) + "#" + counts.add(lambda.group(1), 1));
      }
    }
    return names;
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
