package dev.rotakit.gate.rotation.loading;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * What one class file refers to.
 *
 * @param classes internal names
 * @param looksUpByName whether it may also reach code or data that it does not name
 */
record ClassReferences(Set<String> classes, boolean looksUpByName) {
  /**
   * Methods, as owner.name. Loaders match under any owner, since a subclass may be the receiver.
   */
  private static final Pattern BY_NAME =
      Pattern.compile(
          String.join(
              "|",
              ".*\\.(forName|loadClass|findClass|define(Hidden)?Class.*|get(System)?Resource.*)",
              ".*\\.(getBundle|getProtectionDomain|get.*ClassLoader|readObject)",
              "java/lang/(System|Runtime)\\.(load|exec).*",
              "java/lang/(reflect/(Method|Constructor)|Module.*|ProcessBuilder|foreign/.*)\\..*",
              "java/lang/invoke/MethodHandles\\$Lookup\\.find(Static|Virtual)",
              "java/(util/ServiceLoader|io/(File|RandomAccessFile).*|nio/file/.*|net/.*)\\..*",
              "dev/rotakit/(RotationAlgorithms\\..*|Rotator\\.(named|preferred))"));

  static ClassReferences in(byte[] classFile) {
    Set<String> classes = new HashSet<>();
    Set<String> lookUps = new HashSet<>();
    // A remapper is shown every name, wherever it stands: in code, signatures or annotations.
    Remapper names =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            classes.add(name);
            return name;
          }

          @Override
          public String mapMethodName(String owner, String name, String descriptor) {
            if (BY_NAME.matcher(owner + "." + name).matches()) {
              lookUps.add(name);
            }
            return name;
          }
        };
    new ClassReader(classFile)
        .accept(
            new ClassRemapper(new ClassWriter(0), names) {
              @Override
              public MethodVisitor visitMethod(
                  int access,
                  String name,
                  String descriptor,
                  @Nullable String signature,
                  String @Nullable [] exceptions) {
                if ((access & Opcodes.ACC_NATIVE) != 0) {
                  lookUps.add(name);
                }
                return super.visitMethod(access, name, descriptor, signature, exceptions);
              }
            },
            0);
    return new ClassReferences(classes, !lookUps.isEmpty());
  }
}
