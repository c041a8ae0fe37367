package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From real forks to the exit code. The slowdown is a sleep, and so shows on any machine. */
@Slow
class SlowerForkTest {
  @TempDir Path folder;

  private String sleeping(int millis) throws IOException {
    return JmhProject.classPath(
        folder.resolve("sleeps" + millis),
        "@Benchmark public void nap() throws InterruptedException { Thread.sleep(%s); }"
            .formatted(millis));
  }

  @Test
  void itFailsOnTime() throws IOException {
    Cli run =
        JmhProject.gate(
            sleeping(1),
            sleeping(16),
            folder.resolve("out"),
            "--jmh-args=-f 4 -wi 1 -w 40ms -i 3 -r 40ms",
            "--exclude=gc.alloc",
            "--json");
    JsonNode finding = run.exits(1).json().at("/findings/0");
    assertThat(finding.get("metric").asText()).isEqualTo("time / baseline");
    assertThat(finding.get("verdict").asText()).isEqualTo("regressed");
    assertThat(finding.get("value").asDouble()).isGreaterThan(2);
  }
}
