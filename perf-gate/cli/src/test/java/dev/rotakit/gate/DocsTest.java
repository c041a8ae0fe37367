package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
  private static final Path ROOT = Path.of("../..");

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
      return all.filter(path -> path.toString().endsWith(ending)).toList();
    }
  }

  private static List<String> matches(Path page, String regex) throws IOException {
    return Pattern.compile(regex, Pattern.DOTALL)
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  static Stream<Path> pages() throws IOException {
    return Stream.concat(
        Stream.of("README.md", "CHANGELOG.md", "CONTRIBUTING.md").map(ROOT::resolve),
        files("docs", ".md").stream());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void quotesOnlyCompiledCodeAndLinksOnlyToWhatExists(Path page) throws IOException {
    StringBuilder compiled = new StringBuilder();
    for (String folder :
        List.of(
            "plugins/src/test/java/dev/rotakit/manual",
            "examples/bridge/src",
            "examples/two-threads/src",
            "foreign/src/test")) {
      for (Path source : files(folder, ".java")) {
        compiled.append(Files.readString(source).replaceAll("\\s", ""));
      }
    }
    assertThat(matches(page, "```java\n(.*?)```"))
        .allMatch(code -> compiled.indexOf(code.replaceAll("\\s", "")) >= 0);
    assertThat(matches(page, "]\\(([^)#:]+)[)#]"))
        .allMatch(link -> Files.exists(page.resolveSibling(link)));
    for (String link : matches(page, "]\\(([^):]*#[^)]+)\\)")) {
      String file = link.substring(0, link.indexOf('#'));
      assertThat(matches(file.isEmpty() ? page : page.resolveSibling(file), "\n#+ ([^\n]+)"))
          .as("the headings of %s", link)
          .map(
              heading ->
                  heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
          .contains(link.substring(file.length() + 1));
    }
  }

  @Test
  void theExampleCompiles(@TempDir Path classes) throws IOException {
    Fixtures.compile(classes, files("examples/bridge/src", ".java").toArray(Path[]::new));
    assertThat(classes.resolve("com/example/bridge/BridgeTest.class")).exists();
  }
}
