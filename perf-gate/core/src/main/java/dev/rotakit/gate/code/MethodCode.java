package dev.rotakit.gate.code;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What one method does and refers to.
 *
 * @param classes all that it names, with slashes
 * @param handles the bodies of its lambdas and its method references, which anything may call later
 * @param namedFiles the resources and class files that it looks up by a constant name
 */
public record MethodCode(
    MethodName name,
    boolean isStatic,
    boolean isNative,
    Set<String> classes,
    Set<MethodName> calls,
    Set<MethodName> handles,
    Set<String> namedFiles) {
  static MethodCode of(String owner, MethodNode method) {
    NameCollector names = new NameCollector();
    method.accept(new ClassRemapper(new ClassNode(), names));
    MethodCode code =
        new MethodCode(
            new MethodName(owner, method.name, method.desc),
            (method.access & Opcodes.ACC_STATIC) != 0,
            (method.access & Opcodes.ACC_NATIVE) != 0,
            names.classes,
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>());
    method.instructions.forEach(code::add);
    return code;
  }

  private void add(AbstractInsnNode step) {
    if (step instanceof MethodInsnNode call) {
      addCall(call);
    } else if (step instanceof LdcInsnNode constant) {
      addConstant(constant.cst);
    } else if (step instanceof InvokeDynamicInsnNode dynamic) {
      addBootstrap(dynamic.bsm);
      Stream.of(dynamic.bsmArgs).forEach(this::addConstant);
      // A lambda is an instance of its interface, and so has that one's default methods.
      handles.add(
          new MethodName(
              Type.getReturnType(dynamic.desc).getInternalName(), MethodName.CONSTRUCTOR, ""));
    }
  }

  private void addCall(MethodInsnNode call) {
    calls.add(new MethodName(call.owner, call.name, call.desc));
    if (call.name.equals("forName") || call.name.equals("loadClass")) {
      constantFirstArgument(call)
          .ifPresent(name -> namedFiles.add(name.replace('.', '/') + BuildFiles.CLASS));
    } else if (call.name.startsWith("getResource") || call.name.startsWith("getSystemResource")) {
      constantFirstArgument(call).ifPresent(namedFiles::add);
    } else if (call.owner.equals("java/lang/Package") && call.name.matches("get(Impl|Spec).*")) {
      namedFiles.add(JarFile.MANIFEST_NAME);
    }
  }

  /** Only where the other arguments are locals or constants too, and no jump leads in between. */
  private static Optional<String> constantFirstArgument(MethodInsnNode call) {
    AbstractInsnNode step = call.getPrevious();
    for (int later = Type.getArgumentCount(call.desc) - 1; later > 0; later--) {
      if (step == null
          || step.getOpcode() < Opcodes.ACONST_NULL
          || step.getOpcode() > Opcodes.ALOAD) {
        return Optional.empty();
      }
      step = step.getPrevious();
    }
    return step instanceof LdcInsnNode constant && constant.cst instanceof String text
        ? Optional.of(text)
        : Optional.empty();
  }

  private void addConstant(Object constant) {
    if (constant instanceof Handle handle) {
      handles.add(new MethodName(handle.getOwner(), handle.getName(), handle.getDesc()));
    } else if (constant instanceof ConstantDynamic dynamic) {
      addBootstrap(dynamic.getBootstrapMethod());
      IntStream.range(0, dynamic.getBootstrapMethodArgumentCount())
          .mapToObj(dynamic::getBootstrapMethodArgument)
          .forEach(this::addConstant);
    }
  }

  /** The JDK's own only link what their arguments name. */
  private void addBootstrap(Handle method) {
    if (!method.getOwner().startsWith("java/lang/")) {
      addConstant(method);
    }
  }
}
