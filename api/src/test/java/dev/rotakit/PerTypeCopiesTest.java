package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class PerTypeCopiesTest {
  public static final class Counter {
    public static int calls;

    private Counter() {}
  }

  @Test
  void eachElementTypeRunsItsOwnCopyOfAStatelessClass() {
    Rotator rotator = Rotator.of(new SelfReporting());
    String forInts = classUsed(() -> rotator.rotateLeft(new int[2], 1));
    assertThat(classUsed(() -> Rotator.of(new SelfReporting()).rotateLeft(new int[3], 1)))
        .isEqualTo(forInts);
    assertThat(classUsed(() -> rotator.rotateLeft(new long[2], 1))).isNotEqualTo(forInts);
    assertThat(rotator.algorithm()).isInstanceOf(SelfReporting.class);
  }

  @Test
  void aCopySaysWhereItCameFrom() {
    Class<?> copy =
        SelfContainedClass.of(SelfReporting.class)
            .orElseThrow()
            .instantiateCopy()
            .orElseThrow()
            .getClass();
    assertThat(copy.getProtectionDomain().getCodeSource().getLocation())
        .isEqualTo(SelfReporting.class.getProtectionDomain().getCodeSource().getLocation());
  }

  private static String classUsed(Executable call) {
    return Assertions.assertThrows(IllegalStateException.class, call).getMessage();
  }

  @Test
  void aClassWithStateOrHelpersIsNeverCopied() {
    assertThat(SelfContainedClass.of(SelfReporting.class)).isPresent();
    assertThat(SelfContainedClass.of(Stub.class)).as("names nested classes").isEmpty();
    assertThat(SelfContainedClass.of(Moves.class)).as("has a field").isEmpty();
    assertThat(SelfContainedClass.of(Counter.class)).as("has a static field").isEmpty();
    assertThat(SelfContainedClass.of(Ranges.class)).as("is not public").isEmpty();
  }
}
