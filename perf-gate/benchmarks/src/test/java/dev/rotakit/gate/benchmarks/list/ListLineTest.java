package dev.rotakit.gate.benchmarks.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.BenchmarkListEntry;

class ListLineTest {
  @Test
  void theParametersOfJmh121AreRead() {
    BenchmarkListEntry entry =
        ListLine.read(
            "JMH S 3 a.B S 23 a.generated.B_c_jmhTest S 1 c S 10 Throughput E A 1 1 1 E I 1 5 T 3 1 s E E E E E E E L 1 6 -Da= M E E M 1 4 text 2 4 1 M  0  U 7 SECONDS E E ");
    assertThat(entry.getParams().get().get("text")).containsExactly("1 M ", "");
    assertThat(entry.getJvmArgs().get()).containsExactly("-Da= M");
    assertThat(entry.getTimeUnit().get()).isEqualTo(TimeUnit.SECONDS);
  }
}
