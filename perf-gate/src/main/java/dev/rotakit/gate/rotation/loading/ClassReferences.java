package dev.rotakit.gate.rotation.loading;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import dev.rotakit.gate.run.ClassPaths;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * What one class file does and refers to.
 *
 * @param code a digest of the class without its debug information
 * @param classes internal names
 * @param hasState whether a static field could carry something from one provider to another
 */
record ClassReferences(HashCode code, Set<String> classes, LookUps lookUps, boolean hasState) {
  /** How far it may reach for code or data that it does not name. */
  enum LookUps {
    NONE,
    IN_THE_BUILD,
    ANYWHERE
  }

  /**
   * Methods, as owner.name. Loaders match under any owner, since a subclass may be the receiver.
   */
  private static final Pattern IN_THE_BUILD =
      Pattern.compile(
          String.join(
              "|",
              ".*\\.(forName|loadClass|findClass|define(Hidden)?Class.*|get(System)?ResourceAsStream)",
              ".*\\.(getBundle|get.*ClassLoader|readObject|get(Defined)?Packages?|getModule)",
              "java/lang/(System\\..*Propert.*|(Boolean|Integer|Long)\\.get(Boolean|Integer|Long))",
              "java/lang/(reflect/(Method|Constructor|Field)|Module.*|Package)\\..*",
              "java/lang/invoke/MethodHandles\\$Lookup\\.find(Static.*|Virtual)",
              "java/util/ServiceLoader\\..*",
              "dev/rotakit/(RotationAlgorithms\\..*|Rotator\\.(named|preferred))"));

  /** A URL tells where the build is, and so leads to the files beside it. */
  private static final Pattern ANYWHERE =
      Pattern.compile(
          String.join(
              "|",
              ".*\\.(getProtectionDomain|(get|find)(System)?Resources?|resources)",
              "java/lang/(System|Runtime)\\.(load|exec).*",
              "java/lang/(ProcessBuilder|foreign/(Linker|SymbolLookup))\\..*",
              "java/(io/(File|RandomAccessFile).*|nio/(file|channels)/.*|net/.*|util/(zip|jar|prefs)/.*)\\..*"));

  static ClassReferences in(byte[] classFile) {
    Reader reader = new Reader();
    byte[] stripped = ClassPaths.withoutDebugInformation(classFile);
    new ClassReader(stripped).accept(reader.into(new ClassWriter(0)), 0);
    return new ClassReferences(
        Hashing.sha256().hashBytes(stripped),
        reader.classes,
        Collections.max(reader.lookUps),
        reader.hasState);
  }

  /** A remapper is shown every name, wherever it stands: in code, signatures or annotations. */
  private static final class Reader extends Remapper {
    final Set<String> classes = new HashSet<>();
    final Set<LookUps> lookUps = EnumSet.of(LookUps.NONE);
    boolean hasState;

    Reader() {
      super(Opcodes.ASM9);
    }

    @Override
    public String map(String name) {
      classes.add(name);
      return name;
    }

    @Override
    public String mapMethodName(String owner, String name, String descriptor) {
      String method = owner + "." + name;
      if (ANYWHERE.matcher(method).matches()) {
        lookUps.add(LookUps.ANYWHERE);
      } else if (IN_THE_BUILD.matcher(method).matches()) {
        lookUps.add(LookUps.IN_THE_BUILD);
      }
      return name;
    }

    ClassVisitor into(ClassWriter writer) {
      return new ClassRemapper(writer, this) {

        @Override
        public FieldVisitor visitField(
            int access,
            String name,
            String descriptor,
            @Nullable String signature,
            @Nullable Object value) {
          boolean isConstant =
              (access & Opcodes.ACC_FINAL) != 0
                  && (descriptor.length() == 1 || descriptor.equals("Ljava/lang/String;"));
          hasState |= (access & Opcodes.ACC_STATIC) != 0 && !isConstant;
          return super.visitField(access, name, descriptor, signature, value);
        }

        @Override
        public MethodVisitor visitMethod(
            int access,
            String name,
            String descriptor,
            @Nullable String signature,
            String @Nullable [] exceptions) {
          if ((access & Opcodes.ACC_NATIVE) != 0) {
            lookUps.add(LookUps.ANYWHERE);
          }
          return super.visitMethod(access, name, descriptor, signature, exceptions);
        }
      };
    }
  }
}
