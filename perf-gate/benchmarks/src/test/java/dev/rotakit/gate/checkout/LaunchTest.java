package dev.rotakit.gate.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;

/** What a fork takes from the command with which a build runs JMH. */
class LaunchTest {
  private static Launch of(String key, String... items) {
    Properties properties = new Properties();
    properties.setProperty(key, String.join("\0", items) + "\0");
    return Launch.of(new Description(properties));
  }

  @Test
  void itKeepsTheJvmsOptionsAndWhatDefinesABenchmark() {
    Launch launch =
        of(
            "commandLine",
            "-Xmx1g ${argLine} --add-opens a/b=c '-Dname=a b' -cp %classpath org.openjdk.jmh.Main -rf json Only -f 1 -l -wi 2 -p n=${n} -jvmArgsAppend=-Da=b -e Other");
    assertThat(launch.hostOptions()).containsExactly("-Xmx1g", "--add-opens=a/b=c", "-Dname=a b");
    assertThat(launch.settings())
        .containsExactly(List.of("-wi", "2"), List.of("-jvmArgsAppend", "-Da=b"));
  }

  @Test
  void theArgumentsOfAnotherMainClassAreNotJmhs() {
    Launch launch = of("command", "-ea", "", "my.Runner", "-t", "fast");
    assertThat(launch.hostOptions()).containsExactly("-ea");
    assertThat(launch.settings()).isEmpty();
    assertThat(of("command", "-jar", "benchmarks.jar", "-t", "2").settings())
        .containsExactly(List.of("-t", "2"));
  }

  @Test
  void underTodaysDefinitionASideKeepsItsOwnJvm() {
    Launch old = of("command", "org.openjdk.jmh.Main", "-i", "1", "-jvmArgs", "-Xold");
    Launch today = of("command", "org.openjdk.jmh.Main", "-i", "2", "-jvmArgs", "-Xnew");
    assertThat(old.definedAs(today).settings())
        .containsExactly(List.of("-jvmArgs", "-Xold"), List.of("-i", "2"));
  }
}
