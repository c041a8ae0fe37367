package dev.rotakit.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.io.JvmOption;
import dev.rotakit.gate.run.ClassPaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sides that differ in more than their code. {@code .ci/old-jdks} has those on other JDKs. */
class OwnJvmTest {
  @TempDir static Path shared;
  private static String same;

  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    same =
        JmhProject.classPath(
            shared,
            """
        @Benchmark public void plain() {}
        @Benchmark public Object reads() throws Exception {
          return new byte[1000 * Integer.getInteger("n", 1) * java.nio.file.Files.readAllBytes(java.nio.file.Path.of("data")).length];
        }
        """);
  }

  private Cli gate(String... more) {
    return JmhProject.gate(same, same, folder.resolve("out"), more);
  }

  private String folderWith(String data) throws IOException {
    return Files.writeString(Files.createDirectories(folder.resolve(data)).resolve("data"), data)
        .getParent()
        .toString();
  }

  @Test
  void theSameCodeIsTimedIfAnythingAroundItDiffers() throws IOException {
    assertThat(gate("--dry-run", "--candidate-jvm-args=-Xint").exits(0).out())
        .contains("2 to time", "JVM options: from none to -Xint");
    assertThat(gate("--dry-run", "--expect-faster=plain=5%").exits(0).out())
        .contains("1 to time", "--expect-faster names it");
    String own = "--baseline-dir=" + folderWith("x");
    assertThat(gate("--dry-run", own).exits(0).out())
        .contains("1 to time", "it opens data, which differs");
    assertThat(gate("--dry-run", own, "--jvm-args=-Djava.library.path=lib").exits(0).out())
        .contains("2 to time", "each side has its own file");
    assertThat(
            gate("--dry-run", "--baseline-jvm=" + System.getProperty("java.home")).exits(0).out())
        .contains("0 to time");
  }

  @ParameterizedTest
  @CsvSource({
    "--baseline-jvm=absent, is neither the home of a JDK nor its java",
    "--candidate-dir=absent, absent is no folder",
    "--baseline-jvm-args=-XX:+NoSuch, Unrecognized VM option 'NoSuch'",
    "--jvm-args=UseZGC, UseZGC does not start",
    "--expect-faster=plian=5%, matches no time",
    "--expect-faster=gc.alloc=5%, matches no time",
    "--expect-faster=plain=100%, twice as fast is 50%",
    "--expect-faster=plain, takes a percentage"
  })
  void whatCouldNotWorkIsRefused(String option, String cause) {
    gate(option).isRefused(cause);
  }

  @Test
  @Slow
  void eachSideRunsAsItWasToldOnAClassPathOfAnyLengthAndSoDoItsCommands()
      throws IOException, InterruptedException {
    StringBuilder longer = new StringBuilder(same);
    for (int i = 0; i < 700; i++) {
      longer
          .append(File.pathSeparator)
          .append(Files.createDirectories(folder.resolve("a b" + "c".repeat(200) + i)));
    }
    String file = "@" + Files.writeString(folder.resolve("path.txt"), longer);
    JsonNode finding =
        JmhProject.gate(
                same,
                file,
                folder.resolve("out"),
                "--json",
                "--include=reads:gc",
                "--jmh-args=-f 1 -wi 1 -w 50ms -i 1 -r 50ms",
                "--baseline-dir=" + folderWith("x"),
                "--candidate-dir=" + folderWith("xxxx"),
                "--jvm-args=-Dn=100",
                "--candidate-jvm-args=-Dn=200")
            .exits(1)
            .json()
            .at("/findings/0");
    assertThat(finding.get("value").asDouble()).isBetween(7.5, 8.1);
    assertThat(folder.resolve("out/summary.md")).content().hasSizeLessThan(10_000);
    Process again =
        new ProcessBuilder(
                "sh",
                "-c",
                finding.at("/reproduce/1").asText().replace(JvmOption.hidden("-Dn=200"), "-Dn=200"))
            .redirectErrorStream(true)
            .start();
    assertThat(new String(again.getInputStream().readAllBytes(), UTF_8))
        .containsPattern("gc.alloc.rate.norm .* 80\\d{4}[.,]");
    assertThat(again.waitFor()).isZero();
  }

  @Test
  @Slow
  void aRowSaysIfItsBenchmarkItselfDiffers() throws IOException {
    String source =
        "@Benchmark public int edited() { return %s; } @Benchmark public void kept() {}";
    Cli run =
        JmhProject.gate(
            JmhProject.classPath(folder.resolve("1"), source.formatted(1)),
            JmhProject.classPath(folder.resolve("2"), source.formatted(2)),
            folder.resolve("out"),
            "--json",
            "--measure-all",
            "--exclude=gc.alloc",
            "--jmh-args=-f 1 -wi 0 -i 1 -r 20ms -bm ss");
    assertThat(run.json().get("findings"))
        .filteredOn(row -> row.get("note").asText().contains("the benchmark's own code differs"))
        .map(row -> row.get("name").asText())
        .containsExactly("demo.Demo.edited (ss)");
  }

  @Test
  void theHarnessIsCompiledForJava8() throws IOException {
    for (String name : List.of("HostMain", "Processes", "FlightRecording")) {
      assertThat(
              BenchmarkBuild.releaseOf(
                  ClassPaths.read(
                      getClass()
                          .getResource(
                              "/META-INF/harness/dev/rotakit/gate/benchmarks/harness/"
                                  + name
                                  + ".class"))))
          .isEqualTo(8);
    }
  }
}
