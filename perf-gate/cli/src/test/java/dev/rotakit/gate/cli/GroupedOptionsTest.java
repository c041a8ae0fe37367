package dev.rotakit.gate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupedOptionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"gate", "bisect"})
  void eachOptionStandsUnderWhatItIsFor(String command) {
    StringWriter help = new StringWriter();
    Rotakit.run(new PrintWriter(help), new PrintWriter(help), command, "--help");
    assertThat(help.toString())
        .containsSubsequence(
            "For rotations and JMH benchmarks:",
            "--tolerance=",
            "For JMH benchmarks:",
            "--include=",
            "For rotations:",
            "--accept-moves=",
            "--types=");
  }
}
