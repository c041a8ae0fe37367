package dev.rotakit.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.Rotator;
import dev.rotakit.plugins.Auto;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Guards what makes the first call quick, with no clock: the classes that it does not load. */
class FirstCallTest {
  @ParameterizedTest
  @CsvSource({"of, 5", "of, 5000", "of, 500000", "preferred, 5000"})
  void needsNoLambdaHandleOrRegularExpression(String form, String length)
      throws IOException, URISyntaxException {
    String loaded = loadedBy(List.of(), form, length, "1");
    assertThat(loaded)
        .contains("plugins.Auto")
        .doesNotContainPattern(
            "dev\\.rotakit\\.\\S*\\$\\$Lambda|util\\.regex|SelfContainedClass|stream\\.FindOps");
    // From JDK 18 on, ServiceLoader itself calls a constructor through a handle (JEP 416).
    if (form.equals("of") || Runtime.version().feature() < 18) {
      assertThat(loaded).doesNotContainPattern("LambdaForm\\$[A-Z]+/");
    }
  }

  @ParameterizedTest
  @CsvSource({"of, 12", "triple-reverse, 5000"})
  void aShortProgramLeavesTheVectorApiAlone(String form, String length)
      throws IOException, URISyntaxException {
    assertThat(loadedBy(List.of("--add-modules=jdk.incubator.vector"), form, length, "100"))
        .contains("VectorUse")
        .doesNotContain("jdk.incubator.vector.");
  }

  private static String loadedBy(List<String> options, String... args)
      throws IOException, URISyntaxException {
    List<String> all = new ArrayList<>(options);
    all.add("-verbose:class");
    String printed =
        Jvms.output(all, FirstCall.Program.class, List.of(Rotator.class, Auto.class), args);
    return printed.substring(printed.indexOf("FirstCall$WithRotakit"));
  }
}
