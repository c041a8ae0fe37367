package dev.rotakit.gate.calibration.rotations;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Changes to the class file of an algorithm, as a commit would make them to its source. */
final class ClassEdits {
  private static final String PLANTED =
      ClassEdits.class.getPackageName().replace('.', '/') + "/PlantedRegressions";

  private ClassEdits() {}

  /** Starts {@code rotate} with {@code if (from == middle) return;}, which is never so. */
  static byte[] needlessGuard(byte[] classFile) {
    return edit(
        classFile,
        "rotate",
        method ->
            new MethodVisitor(ASM9, method) {
              @Override
              public void visitCode() {
                Label body = new Label();
                super.visitCode();
                super.visitVarInsn(LLOAD, 2);
                super.visitVarInsn(LLOAD, 4);
                super.visitInsn(LCMP);
                super.visitJumpInsn(IFNE, body);
                super.visitInsn(RETURN);
                super.visitLabel(body);
                super.visitFrame(F_SAME, 0, null, 0, null);
                super.visitInsn(NOP); // The body may start with a frame of its own.
              }
            });
  }

  /** Starts {@code rotate} with a call of this method of {@link PlantedRegressions}. */
  static UnaryOperator<byte[]> calling(String planted) {
    return classFile ->
        edit(
            classFile,
            "rotate",
            method ->
                new MethodVisitor(ASM9, method) {
                  @Override
                  public void visitCode() {
                    super.visitCode();
                    call(mv, planted);
                  }
                });
  }

  /** Times {@code rotate}, and ends it with a call of this method. */
  static UnaryOperator<byte[]> endingWith(String planted) {
    return classFile ->
        edit(
            calling("startClock").apply(classFile),
            "rotate",
            method ->
                new MethodVisitor(ASM9, method) {
                  @Override
                  public void visitInsn(int opcode) {
                    if (opcode == RETURN) {
                      call(mv, planted);
                    }
                    super.visitInsn(opcode);
                  }
                });
  }

  /** With the algorithm and the arguments of {@code rotate}. */
  private static void call(MethodVisitor code, String planted) {
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    code.visitVarInsn(LLOAD, 2);
    code.visitVarInsn(LLOAD, 4);
    code.visitVarInsn(LLOAD, 6);
    String type = "(Ldev/rotakit/RotationAlgorithm;Ldev/rotakit/Sequence;JJJ)V";
    code.visitMethodInsn(INVOKESTATIC, PLANTED, planted, type, false);
  }

  /**
   * Passes what {@code scratchSize} returns through {@link PlantedRegressions#unboundedScratch}.
   */
  static byte[] unboundedScratch(byte[] classFile) {
    return edit(
        calling("none").apply(classFile),
        "scratchSize",
        method ->
            new MethodVisitor(ASM9, method) {
              @Override
              public void visitInsn(int opcode) {
                if (opcode == IRETURN) {
                  super.visitVarInsn(LLOAD, 1);
                  super.visitVarInsn(LLOAD, 3);
                  super.visitMethodInsn(INVOKESTATIC, PLANTED, "unboundedScratch", "(IJJ)I", false);
                }
                super.visitInsn(opcode);
              }
            });
  }

  /** Refuses a class that only inherits the method, since the edit would be none. */
  private static byte[] edit(byte[] classFile, String name, UnaryOperator<MethodVisitor> change) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    boolean[] found = {false};
    ClassReader reader = new ClassReader(classFile);
    reader.accept(
        new ClassVisitor(ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access,
              String method,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            MethodVisitor next =
                super.visitMethod(access, method, descriptor, signature, exceptions);
            found[0] |= method.equals(name);
            return method.equals(name) ? change.apply(next) : next;
          }
        },
        0);
    if (!found[0]) {
      throw new IllegalArgumentException(
          reader.getClassName()
              + " has no "
              + name
              + " of its own to edit; choose another algorithm");
    }
    return writer.toByteArray();
  }
}
