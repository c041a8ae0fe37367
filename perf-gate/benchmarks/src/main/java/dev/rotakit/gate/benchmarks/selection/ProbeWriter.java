package dev.rotakit.gate.benchmarks.selection;

import dev.rotakit.gate.benchmarks.list.GeneratedClass;
import dev.rotakit.gate.code.MethodName;
import dev.rotakit.gate.code.Trace;
import java.lang.instrument.ClassFileTransformer;
import java.nio.ByteBuffer;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Gives a probe to every method of the traced code, whichever loader defines it, and hooks the JDK.
 */
final class ProbeWriter implements ClassFileTransformer {
  private static final String PROBES = Type.getInternalName(Probes.class);

  private final ClassLoader ours = ProbeWriter.class.getClassLoader();
  private final Set<String> hooked = JdkHook.classes();
  private final BiConsumer<Trace.Event, String> note;

  /** As in {@link MethodName#whole}, by their numbers. */
  private final List<String> methods = new ArrayList<>();

  /** Each benchmark loads the same classes again. */
  private final Map<ByteBuffer, byte[]> probed = new ConcurrentHashMap<>();

  ProbeWriter(BiConsumer<Trace.Event, String> note) {
    this.note = note;
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] classFile) {
    try {
      if (loader == null) {
        return redefined != null && hooked.contains(name)
            ? edited(classFile, ProbeWriter::addHook)
            : null;
      }
      if (loader instanceof JmhLoader) {
        return "org/openjdk/jmh/util/ClassUtils".equals(name)
            ? edited(classFile, ProbeWriter::useOurForName)
            : null;
      }
      if (loader.equals(ours)
          || loader.equals(ClassLoader.getPlatformClassLoader())
          || (name != null && name.startsWith("jdk/"))) {
        return null;
      }
      note.accept(
          Trace.Event.LOADS, name == null ? new ClassReader(classFile).getClassName() : name);
      byte[] known = probed.get(ByteBuffer.wrap(classFile));
      if (known == null) {
        known = edited(classFile, this::addProbe);
        probed.put(ByteBuffer.wrap(classFile), known);
      }
      return known;
    } catch (RuntimeException | LinkageError e) {
      // The JVM would go on with the class as it is, and say nothing.
      note.accept(Trace.Event.FAILS, name + " cannot be given probes: " + e);
      return null;
    }
  }

  /** Notes those that have run since the probes were reset. */
  synchronized void noteHits() {
    for (int i = 0; i < methods.size(); i++) {
      if (Probes.HITS[i] != 0) {
        note.accept(Trace.Event.RUNS, methods.get(i));
      }
      if (Probes.HITS[i] == Probes.IN_THE_LOOP) {
        note.accept(Trace.Event.RUNS_IN_THE_LOOP, methods.get(i));
      }
    }
  }

  synchronized boolean hasHitAny(Set<String> wanted) {
    return IntStream.range(0, methods.size())
        .anyMatch(i -> Probes.HITS[i] != 0 && wanted.contains(methods.get(i)));
  }

  private synchronized int numberOf(String method) {
    methods.add(method);
    return methods.size() - 1;
  }

  private void addProbe(String owner, MethodNode method) {
    InsnList probe = new InsnList();
    if (method.name.endsWith(GeneratedClass.LOOP)) {
      probe.add(call("startLoop", "()V"));
    }
    probe.add(new LdcInsnNode(numberOf(new MethodName(owner, method.name, method.desc).whole())));
    probe.add(call("runs", "(I)V"));
    for (AbstractInsnNode step : method.instructions.toArray()) {
      if (step instanceof MethodInsnNode call && findsAHandle(call)) {
        method.instructions.insert(call, hook(new InsnNode(Opcodes.DUP), JdkHook.HANDLE));
      }
    }
    method.instructions.insert(probe);
  }

  private static boolean findsAHandle(MethodInsnNode call) {
    return call.owner.equals("java/lang/invoke/MethodHandles$Lookup")
        && call.desc.endsWith("/MethodHandle;")
        && !call.name.endsWith("etter");
  }

  private static InsnList hook(AbstractInsnNode subject, JdkHook hook) {
    InsnList steps = new InsnList();
    steps.add(subject);
    steps.add(new LdcInsnNode(hook.name()));
    steps.add(call("hook", "(Ljava/lang/Object;Ljava/lang/String;)V"));
    return steps;
  }

  private static void addHook(String owner, MethodNode method) {
    JdkHook.of(owner, method.name)
        .ifPresent(
            hook ->
                method.instructions.insert(
                    hook(
                        hook.subject < 0
                            ? new LdcInsnNode(owner)
                            : new VarInsnNode(Opcodes.ALOAD, hook.subject),
                        hook)));
  }

  private static void useOurForName(String unusedOwner, MethodNode method) {
    for (AbstractInsnNode step : method.instructions) {
      if (step instanceof MethodInsnNode call && call.name.equals("forName")) {
        call.owner = PROBES;
      }
    }
  }

  private static MethodInsnNode call(String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, PROBES, name, descriptor);
  }

  /** Of each method that has code. */
  private static byte[] edited(byte[] classFile, BiConsumer<String, MethodNode> edit) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    for (MethodNode method : type.methods) {
      if (method.instructions.size() > 0) {
        edit.accept(type.name, method);
        method.maxStack += 2;
      }
    }
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }
}
