package dev.rotakit.gate;

import static dev.rotakit.gate.Sides.timed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.io.JvmOption;
import dev.rotakit.gate.io.Secrets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No value of a system property or an agent goes into a report. */
class SecretsTest {
  @TempDir Path folder;

  private static void hasNoSecret(Path report, int leastFiles) throws IOException {
    try (Stream<Path> all = Files.walk(report)) {
      List<Path> files = all.filter(Files::isRegularFile).toList();
      assertThat(files).hasSizeGreaterThanOrEqualTo(leastFiles);
      for (Path file : files) {
        try (InputStream in = Files.newInputStream(file)) {
          byte[] bytes =
              (file.toString().endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
          assertThat(new String(bytes, UTF_8)).as("%s", file).doesNotContain("s3cr3t");
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "--jvm-args=-Xmx1g -Da=s3cr3t -ea | --jvm-args=-Xmx1g -Da=# -ea",
        "--jvm-args=-Da='s3cr3t -x y'     | --jvm-args=-Da=#",
        "'-Da=x=s3cr3t' -Dempty= -Dflag   | -Da=# -Dempty= -Dflag",
        "-javaagent:a.jar=key=s3cr3t,b    | -javaagent:a.jar=#",
        "-agentlib:jdwp=s3cr3t            | -agentlib:jdwp=#",
        "--build=mvn -Da=s3cr3t package   | --build=mvn -Da=# package",
        "--jmh-args=-p n=1 -jvmArgs '-Da=s3cr3t -Db=s3cr3t' | --jmh-args=-p n=1 -jvmArgs \"-Da=# -Db=#\"",
        "--tolerance=count=3%             | --tolerance=count=3%"
      })
  void theCommandKeepsAllButTheValues(String argument, String shown) {
    List<String> hidden = Secrets.hiddenInCommand(List.of(argument));
    assertThat(hidden.get(0).replaceAll("FILL-IN-\\p{XDigit}{4}", "#")).isEqualTo(shown);
    assertThat(Secrets.hiddenInCommand(hidden)).isEqualTo(hidden);
  }

  private static String with(String value, double nanos) {
    return timed("b", nanos, "'jvmArgs': ['" + value + "'],");
  }

  @Test
  void rowsAreStillToldApartAndMeetThoseThatShowTheirValues() throws IOException {
    Sides sides = new Sides(folder);
    String one = "-Da=s3cr3t-1";
    String other = "-Da=s3cr3t-2";
    String base = with(one, 100) + "," + with(other, 300);
    assertThat(sides.compare(base, with(one, 200) + "," + with(other, 301)).exits(1).out())
        .containsPattern("regressed .*" + one);
    hasNoSecret(sides.out(), 4);

    String ours = with(JvmOption.hidden(one), 200) + "," + with(JvmOption.hidden(other), 301);
    Cli mixed = sides.compare(base, ours).exits(1);
    assertThat(mixed.out()).contains("1 regressed, 1 unchanged");
    assertThat(mixed.err()).doesNotContain("different JVM options");

    sides.compare(with(one, 100), with("-Xint", 101)).exits(0);
    hasNoSecret(sides.out(), 4);
    Cli.run("report", folder.resolve("base.json"), "--out", folder.resolve("copy")).exits(0);
    hasNoSecret(folder.resolve("copy"), 2);
  }

  @Test
  @Slow
  void aGateOnBenchmarksHasNoneInAnyFileAndSaysWhatToFillIn() throws IOException {
    String source =
        """
        @Benchmark public Object a() { return new byte[%s]; }
        @Benchmark public void b() { throw new Error("no login with " + System.getProperty("db.password")); }
        """;
    Path out = folder.resolve("out");
    String before = JmhProject.classPath(folder.resolve("before"), source.formatted(8));
    String after = JmhProject.classPath(folder.resolve("after"), source.formatted(8000));
    String[] options = {
      "--measure-all",
      "--jvm-args=-Ddb.password='s3cr3t 1'",
      "--candidate-jvm-args=-Dtoken=s3cr3t-2",
      "--jmh-args=-f 1 -wi 2 -w 20ms -i 4 -r 20ms -jvmArgsPrepend -Dkey=s3cr3t-3"
    };
    Cli run = JmhProject.gate(before, after, out, options).exits(1);
    assertThat(run.unwrapped())
        .contains("-Ddb.password=FILL-IN-", "replace each FILL-IN-", "no login with FILL-IN-")
        .doesNotContain("s3cr3t");
    hasNoSecret(out, 5);
  }

  @Test
  @Slow
  void norHasASweep() throws IOException {
    Cli.run(
            "sweep",
            "--algorithms=auto",
            "--sizes=1KiB",
            "--forks=1",
            "--jvm-args=-Da=s3cr3t",
            "--out",
            folder)
        .exits(0);
    hasNoSecret(folder, 2);
  }
}
