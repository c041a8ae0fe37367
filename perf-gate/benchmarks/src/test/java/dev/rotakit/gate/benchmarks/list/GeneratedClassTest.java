package dev.rotakit.gate.benchmarks.list;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class GeneratedClassTest {
  /** The calls around a teardown, in the order that JMH 1.25 to 1.32 and then later ones write. */
  @ParameterizedTest
  @ValueSource(strings = {"preTearDown preTearDownForce", "preTearDown"})
  void anIterationsTeardownIsFoundAndATrialsIsNot(String before) {
    ClassWriter type = new ClassWriter(0);
    type.visit(Opcodes.V1_8, 0, "A_jmhTest", null, "java/lang/Object", null);
    MethodVisitor code = type.visitMethod(0, "a_AverageTime", "()V", null, null);
    for (String name : Splitter.on(' ').split(before + " endIteration isLastIteration endTrial")) {
      String owner = name.startsWith("end") ? "A_jmhType" : "org/openjdk/jmh/runner/InfraControl";
      code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, name, "()V", false);
    }
    assertThat(new GeneratedClass(type.toByteArray()).fixtureCalls())
        .map(fixture -> fixture.call().name)
        .containsExactly("endIteration");
  }
}
