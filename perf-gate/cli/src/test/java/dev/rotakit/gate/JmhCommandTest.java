package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.measure.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plain JMH, run for real. Nothing here depends on how fast it is. */
class JmhCommandTest {
  private static final String BRIEFLY = "-f 1 -wi 0 -i 1 -r 10ms";

  @TempDir Path folder;

  private static Cli jmh(String options, Object... more) {
    return Cli.run(
        Stream.concat(Stream.of(("jmh " + options).split(" ")), Stream.of(more)).toArray());
  }

  @Test
  void itTimesAPluginUnderTheNameAndParametersOfOurResults() throws IOException {
    Path plugin = Fixtures.plugin(folder.resolve("my plugin"), "Mine", "mine", Fixtures.FLIP);
    Path file = folder.resolve("jmh.json");
    jmh(BRIEFLY + " -p bytes=1024 -jvmArgs -ea -prof gc -rf json", "-rff", file, "--plugin", plugin)
        .exits(0);
    JmhRow row = Results.read(file).rows().get(0);
    assertThat(row.key().benchmark()).isEqualTo(Sweep.BENCHMARK);
    assertThat(Cell.of(row.key())).contains(new Cell("mine", ElementType.INT, 1024, Split.UNIFORM));
    assertThat(row.nanos()).isPositive();
    assertThat(row.secondary()).containsKey("gc.alloc.rate.norm");
  }

  @Test
  void aWrongResultIsNotTimed() throws IOException {
    Path plugin = Fixtures.plugin(folder.resolve("p"), "Idle", "idle", "");
    assertThat(jmh(BRIEFLY, "--plugin", plugin).exits(3).unwrapped())
        .contains("gives a wrong result");
  }

  @ParameterizedTest
  @CsvSource({
    "-p algorithm=towre, towre",
    "-p type=integer, unknown type",
    "-p bytes=3, not a whole number",
    "-p algorithm=guava -p type=object, cannot rotate",
    "-nonsense, JMH refuses"
  })
  void badInputIsNamed(String options, String cause) {
    jmh(options).isRefused(cause);
  }
}
