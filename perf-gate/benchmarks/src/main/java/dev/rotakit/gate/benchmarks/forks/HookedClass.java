package dev.rotakit.gate.benchmarks.forks;

import com.google.common.io.MoreFiles;
import dev.rotakit.gate.benchmarks.harness.Hooks;
import dev.rotakit.gate.benchmarks.list.GeneratedClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Adds calls of {@link Hooks} to the class that JMH generated for a benchmark. The timed loop is a
 * method of its own, and stays as it is.
 */
final class HookedClass {
  private static final String HOOKS = Type.getInternalName(Hooks.class);

  private HookedClass() {}

  /** Writes it to a folder that comes before the side's own classes. */
  static void write(JmhSide side, Path folder) throws IOException {
    String name = side.benchmark().features().generatedClass();
    if (name.isEmpty() || Files.exists(folder.resolve(name + ".class"))) {
      return;
    }
    GeneratedClass generated =
        new GeneratedClass(
            side.build().classFile(name).orElseThrow(() -> new NoSuchFileException(name)));
    // The classes of a sealed or signed package must all come from one place.
    for (String state : generated.stateClasses()) {
      Optional<byte[]> file = side.build().classFile(state);
      if (file.isPresent()) {
        write(folder, state, file.get());
      }
    }
    write(folder, name, hooked(generated));
  }

  static void write(Path folder, String name, byte[] classFile) throws IOException {
    Path file = folder.resolve(name + ".class");
    MoreFiles.createParentDirectories(file);
    Files.write(file, classFile);
  }

  private static byte[] hooked(GeneratedClass generated) {
    ClassNode type = generated.node();
    for (GeneratedClass.FixtureCall fixture : generated.fixtureCalls()) {
      MethodNode guard = guard("fixture" + type.methods.size(), fixture);
      type.methods.add(guard);
      fixture
          .caller()
          .instructions
          .set(
              fixture.call(),
              new MethodInsnNode(Opcodes.INVOKESTATIC, type.name, guard.name, guard.desc));
    }
    for (MethodNode method : type.methods) {
      for (MethodInsnNode call : GeneratedClass.calls(method).toList()) {
        if (call.name.endsWith(GeneratedClass.LOOP)) {
          method.instructions.insertBefore(call, hook("beforeLoop", "()V"));
          method.instructions.insert(call, hook("afterLoop", "()V"));
        }
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  /**
   * A static method that stands in for the call, so that the caller's frames stay valid. What a
   * fixture returns, JMH drops, so the method returns zero in its place.
   *
   * <pre>
   * if (Hooks.beforeFixture(isSetup)) {
   *   try { state.fixture(args); } catch (Throwable t) { Hooks.fixtureThrew(t, isSetup); }
   *   Hooks.afterFixture();
   * }
   * </pre>
   */
  private static MethodNode guard(String name, GeneratedClass.FixtureCall fixture) {
    MethodInsnNode call = fixture.call();
    String descriptor = "(L" + call.owner + ";" + call.desc.substring(1);
    MethodNode method = new MethodNode(Opcodes.ACC_STATIC, name, descriptor, null, null);
    GeneratorAdapter code = new GeneratorAdapter(method, method.access, name, descriptor);
    Label start = new Label();
    Label end = new Label();
    Label threw = new Label();
    Label ran = new Label();
    Label done = new Label();
    code.visitTryCatchBlock(start, end, threw, null);
    code.push(fixture.isSetup());
    hook("beforeFixture", "(Z)Z").accept(code);
    code.ifZCmp(GeneratorAdapter.EQ, done);
    code.mark(start);
    code.loadArgs();
    call.accept(code);
    code.mark(end);
    Type result = Type.getReturnType(descriptor);
    if (result.getSize() > 0) {
      code.visitInsn(result.getSize() == 1 ? Opcodes.POP : Opcodes.POP2);
    }
    code.goTo(ran);
    code.mark(threw);
    method.visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {"java/lang/Throwable"});
    code.push(fixture.isSetup());
    hook("fixtureThrew", "(Ljava/lang/Throwable;Z)V").accept(code);
    code.mark(ran);
    method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    hook("afterFixture", "()V").accept(code);
    code.mark(done);
    method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    if (result.getSort() >= Type.ARRAY) {
      code.visitInsn(Opcodes.ACONST_NULL);
    } else if (result.getSize() > 0) {
      code.push(0);
      code.cast(Type.INT_TYPE, result);
    }
    code.returnValue();
    return method;
  }

  private static MethodInsnNode hook(String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, HOOKS, name, descriptor);
  }
}
