package dev.rotakit.tck;

import static dev.rotakit.tck.Kit.brokenBesidesDiscovery;
import static dev.rotakit.tck.Kit.check;
import static dev.rotakit.tck.Kit.failsOnly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.Rotator;
import dev.rotakit.Sequence;
import org.junit.jupiter.api.Test;

/** Plugins that hand their work to another algorithm. */
class SelectionTest {
  static class KeepsThePreferred extends Flawed {
    private static final Rotator KEPT = Rotator.preferred();

    @Override
    public void rotate(Sequence s, long from, long middle, long to) {
      KEPT.rotateAt(s, from, middle, to);
    }
  }

  @Test
  void thePreferredOneIsRefusedEvenOnARarePathThatCatchesEverything() {
    Flawed plugin =
        Flawed.raw(
            (array, f, m, t) -> {
              try {
                return array instanceof long[] a
                    && t - f > 1000
                    && Rotator.preferred().rotateAt(a, f, m, t) > 0;
              } catch (Throwable e) {
                return false;
              }
            });
    assertThat(failsOnly(Rule.SELECTION, check(plugin)))
        .contains("SelectionTest.java", "call itself for ever");
  }

  @Test
  void andInAConstant() {
    assertThat(failsOnly(Rule.SELECTION, check(new KeepsThePreferred()))).contains("<clinit>");
  }

  @Test
  void oneThatIsNamedIsFine() {
    Flawed plugin =
        Flawed.of((s, f, m, t) -> Rotator.named("flawed").algorithm().rotate(s, f, m, t));
    assertThat(brokenBesidesDiscovery(check(plugin))).isEmpty();
  }
}
