package dev.rotakit.gate.benchmarks.list;

import com.google.common.collect.Streams;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.openjdk.jmh.annotations.Mode;

/** The class that JMH generated to run one benchmark, with a method for each mode. */
public final class GeneratedClass {
  /** Ends the name of the method that holds the timed loop. */
  public static final String LOOP = "_jmhStub";

  private static final String STATE = "_jmhType";

  private final ClassNode node = new ClassNode();

  /** A call of a {@code Level.Iteration} method. */
  public record FixtureCall(MethodNode caller, MethodInsnNode call, boolean isSetup) {}

  /**
   * JMH writes nothing that is newer than Java 8, so a version that ASM does not know is no bar.
   */
  public GeneratedClass(byte[] classFile) {
    ByteBuffer bytes = ByteBuffer.wrap(classFile.clone());
    int version = bytes.getInt(4);
    new ClassReader(bytes.putInt(4, Opcodes.V17).array()).accept(node, 0);
    node.version = version;
  }

  public ClassNode node() {
    return node;
  }

  /**
   * JMH calls them right after {@code preSetup} and {@code preTearDown}, which JMH 1.25 to 1.32
   * follow with {@code preTearDownForce}.
   */
  public List<FixtureCall> fixtureCalls() {
    List<FixtureCall> fixtures = new ArrayList<>();
    for (MethodNode method : node.methods) {
      String step = "";
      for (MethodInsnNode call : calls(method).toList()) {
        if (call.owner.endsWith("/InfraControl") || call.name.endsWith(LOOP)) {
          step = call.name;
        } else if (isOnAState(call)
            && (step.equals("preSetup") || step.startsWith("preTearDown"))) {
          fixtures.add(new FixtureCall(method, call, step.equals("preSetup")));
        }
      }
    }
    return fixtures;
  }

  public static Stream<MethodInsnNode> calls(MethodNode method) {
    return Streams.stream(method.instructions)
        .filter(MethodInsnNode.class::isInstance)
        .map(MethodInsnNode.class::cast);
  }

  private static boolean isOnAState(MethodInsnNode call) {
    return call.getOpcode() == Opcodes.INVOKEVIRTUAL && call.owner.endsWith(STATE);
  }

  /** The classes that JMH generated for its states, as far as they exist. */
  public List<String> stateClasses() {
    return node.methods.stream()
        .flatMap(GeneratedClass::calls)
        .map(call -> call.owner)
        .filter(owner -> owner.endsWith(STATE))
        .distinct()
        .flatMap(state -> Stream.of(state, state + "_B1", state + "_B2", state + "_B3"))
        .toList();
  }

  /** The labels of a group's methods stand among its results too. */
  Features features(Mode mode, List<String> members) {
    Set<String> counters = new TreeSet<>();
    Set<String> events = new TreeSet<>();
    for (MethodNode method : node.methods) {
      for (AbstractInsnNode step :
          method.name.endsWith("_" + mode.name()) ? method.instructions : new InsnList()) {
        if (step instanceof LdcInsnNode constant && constant.cst instanceof String label) {
          // A result's label is its first argument, or follows its role.
          AbstractInsnNode before = step.getPrevious();
          if (before instanceof FieldInsnNode role && role.name.equals("SECONDARY")) {
            counters.add(label);
          } else if (before.getPrevious() instanceof TypeInsnNode result
              && result.desc.endsWith("/ScalarResult")) {
            events.add(label);
          }
        }
      }
    }
    members.forEach(counters::remove);
    return new Features(
        node.name,
        !fixtureCalls().isEmpty(),
        node.methods.stream()
            .flatMap(GeneratedClass::calls)
            .anyMatch(call -> isOnAState(call) && call.desc.contains("/IterationParams;")),
        List.copyOf(counters),
        List.copyOf(events));
  }
}
