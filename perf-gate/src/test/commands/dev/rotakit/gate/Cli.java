package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.Jvm;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command line. */
record Cli(int exitCode, String out, String err) {
  static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        CommandUnderTest.run(
            new PrintWriter(out),
            new PrintWriter(err, true),
            Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(exitCode, out.toString(), err.toString());
  }

  /** In a JVM of its own, with these options. */
  static Cli runAsProgram(
      Path in, List<String> options, Map<String, String> environment, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        new ChildJvm(
                Jvm.OURS.in(in),
                ChildJvm.ours(options, CommandUnderTest.class.getName(), List.of(args)),
                environment,
                out,
                err)
            .exitCode();
    return new Cli(exitCode, out.toString(), err.toString());
  }

  Cli exits(int expected) {
    assertThat(exitCode).as("%s%s", out, err).isEqualTo(expected);
    return this;
  }

  void isRefused(String... causes) {
    assertThat(exits(2).err).contains(causes).doesNotContain("\tat ");
  }

  /** Where a note is wrapped depends on the length of the temporary paths in it. */
  String unwrapped() {
    return out.replaceAll("\\s+", " ");
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
