package dev.rotakit.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.RotationAlgorithm;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Tells whoever adds a built-in which files still have to name it. */
class BuiltInsAreListedTest {
  /** Each file, from the root, with how it writes the class or the name. */
  private static final Map<String, String> PLACES =
      Map.of(
          "plugins/src/main/resources/META-INF/services/dev.rotakit.RotationAlgorithm",
              "plugins\\.CLASS\\b",
          "plugins/src/main/java/module-info.java", "\\bCLASS[,;]",
          "plugins/src/test/java/dev/rotakit/plugins/BuiltInsTckTest.java", "\"NAME[:\"]",
          "perf-gate/budgets.json", "\"algorithm\": \"NAME[:\"]",
          "docs/algorithms.md", "`NAME`");

  /** By the sources, since a class that no file names is not found as a service. */
  private static List<RotationAlgorithm> builtIns() throws ReflectiveOperationException {
    List<RotationAlgorithm> all = new ArrayList<>();
    for (String file :
        new File("src/main/java/dev/rotakit/plugins")
            .list((in, name) -> name.matches("\\w+\\.java"))) {
      for (Constructor<?> constructor :
          Class.forName("dev.rotakit.plugins." + file.replace(".java", "")).getConstructors()) {
        if (constructor.getParameterCount() == 0
            && constructor.newInstance() instanceof RotationAlgorithm algorithm) {
          all.add(algorithm);
        }
      }
    }
    return all;
  }

  @Test
  void eachIsNamedWhereverItHasToBe() throws IOException, ReflectiveOperationException {
    assertThat(builtIns()).hasAtLeastOneElementOfType(Auto.class);
    List<String> missing = new ArrayList<>();
    for (RotationAlgorithm algorithm : builtIns()) {
      String type = algorithm.getClass().getSimpleName();
      for (Map.Entry<String, String> place : PLACES.entrySet()) {
        Pattern entry =
            Pattern.compile(
                place.getValue().replace("CLASS", type).replace("NAME", algorithm.name()));
        if (!entry.matcher(Files.readString(Path.of("..", place.getKey()))).find()) {
          missing.add(place.getKey() + " lacks " + type);
        }
      }
    }
    assertThat(missing).isEmpty();
  }
}
