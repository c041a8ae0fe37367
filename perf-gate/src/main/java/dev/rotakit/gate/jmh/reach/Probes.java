package dev.rotakit.gate.jmh.reach;

import dev.rotakit.gate.code.MethodName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What traced classes call. It is public for them alone. */
public final class Probes {
  /** By the number of a method, whether it has run. One past the end fails the trace. */
  @SuppressWarnings("MutablePublicArray") // A store is all that a probe can afford.
  public static final boolean[] HITS = new boolean[1 << 20];

  private static final List<MethodName> METHODS = new ArrayList<>();
  private static final String SELF = Type.getInternalName(Probes.class);

  private static final String LOADER = Type.getDescriptor(ClassLoader.class);
  private static final Set<String> WITHOUT_A_PARENT =
      Set.of(
          "java/lang/ClassLoader<init>()V",
          "java/security/SecureClassLoader<init>()V",
          "java/net/URLClassLoader<init>([Ljava/net/URL;)V",
          "java/net/URLClassLoader" + "newInstance([Ljava/net/URL;)Ljava/net/URLClassLoader;");

  private Probes() {}

  /** In place of JMH's {@code Class.forName}, which would find the same class in every run. */
  public static Class<?> forName(String name) throws ClassNotFoundException {
    return Class.forName(name, true, loader());
  }

  /** That of the benchmark that is being traced. */
  public static @Nullable ClassLoader loader() {
    return Thread.currentThread().getContextClassLoader();
  }

  /** Those that have run since the last call. */
  static synchronized Set<MethodName> takeHits() {
    Set<MethodName> hit =
        IntStream.range(0, METHODS.size())
            .filter(i -> HITS[i])
            .mapToObj(METHODS::get)
            .collect(Collectors.toSet());
    Arrays.fill(HITS, false);
    return hit;
  }

  /** With a probe at the start of every method. */
  static synchronized byte[] addedTo(byte[] classFile) {
    return edited(
        classFile,
        (owner, method) -> {
          if (method.instructions.size() > 0) {
            InsnList probe = new InsnList();
            probe.add(new FieldInsnNode(Opcodes.GETSTATIC, SELF, "HITS", "[Z"));
            probe.add(new LdcInsnNode(METHODS.size()));
            probe.add(new InsnNode(Opcodes.ICONST_1));
            probe.add(new InsnNode(Opcodes.BASTORE));
            method.instructions.insert(probe);
            giveLoadersAParent(method);
            method.maxStack = Math.max(3, method.maxStack + 1);
            METHODS.add(new MethodName(owner, method.name, method.desc));
          }
        });
  }

  /** A loader that is given none asks the system class loader, which here lacks the build. */
  private static void giveLoadersAParent(MethodNode method) {
    for (AbstractInsnNode step : method.instructions.toArray()) {
      if (step instanceof MethodInsnNode call
          && WITHOUT_A_PARENT.contains(call.owner + call.name + call.desc)) {
        method.instructions.insertBefore(
            call, new MethodInsnNode(Opcodes.INVOKESTATIC, SELF, "loader", "()" + LOADER));
        call.desc = call.desc.replace(")", LOADER + ")");
      }
    }
  }

  static byte[] withOurForName(byte[] classFile) {
    return edited(
        classFile,
        (owner, method) ->
            method.instructions.forEach(
                step -> {
                  if (step instanceof MethodInsnNode call && call.name.equals("forName")) {
                    call.owner = SELF;
                  }
                }));
  }

  private static byte[] edited(byte[] classFile, BiConsumer<String, MethodNode> edit) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    type.methods.forEach(method -> edit.accept(type.name, method));
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }
}
