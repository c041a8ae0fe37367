package dev.rotakit.gate.checkout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which modules are built, and how, by the working tree's files alone. */
class ProjectTest {
  private static final String BENCHMARK =
      "import org.openjdk.jmh.annotations.*; class B { @Benchmark void b() {} }";
  private static final String SERVICE =
      "src/main/resources/META-INF/services/dev.rotakit.RotationAlgorithm";

  @TempDir Path folder;
  private Repository user;

  @BeforeEach
  void create() throws IOException {
    user = Repository.in(folder.resolve("user"));
  }

  private void pom(String module, String inside) throws IOException {
    user.write(
        Path.of(module, "pom.xml").toString(),
        "<project><name>S&oslash;</name><artifactId>id-%s</artifactId>%s</project>"
            .formatted(module, inside));
  }

  private Project find(String here, boolean wantsPlugin) throws IOException {
    return Project.find(
        user.root(),
        Set.copyOf(Folders.files(user.root())),
        Path.of(here),
        new Recipe(Optional.empty(), wantsPlugin, true, List.of(), true));
  }

  private Project find(String here) throws IOException {
    return find(here, true);
  }

  private String command(Project project) throws IOException {
    Program program =
        project
            .tool()
            .command(
                user.root(), project.modules(), Files.createDirectories(folder.resolve("scratch")));
    return user.root().relativize(program.folder()) + ": " + String.join(" ", program.words());
  }

  @Test
  void fromAnyFolderMavenBuildsTheModulesWithBenchmarksAndInstallsNothing() throws IOException {
    pom(
        "",
        "<modules><module>core</module><module>docs</module></modules><profiles><profile><id>fast</id><modules><module>bench</module></modules></profile></profiles>");
    for (String module : List.of("core", "docs", "bench", "sample")) {
      pom(module, "");
    }
    user.write("core/src/jmh/java/B.java", BENCHMARK)
        .write("bench/src/main/java/B.java", BENCHMARK)
        .write("sample/src/main/java/B.java", BENCHMARK)
        .write("docs/src/main/resources/B.java", BENCHMARK)
        .write("mvnw", "");
    for (String here : List.of("", "docs/src/main", "core")) {
      Project project = find(here);
      assertThat(command(project)).startsWith(": sh mvnw -B -Pfast ").endsWith(" package");
      assertThat(project.modules()).containsExactly(Path.of("bench"), Path.of("core"));
      assertThat(project.remarks()).singleElement().asString().contains("sample are not gated");
    }
  }

  @Test
  void aModuleThatTheBuildDoesNotListIsJoinedToIt() throws IOException {
    pom("", "");
    pom("bench", "");
    user.write("bench/src/main/java/B.java", BENCHMARK);
    assertThat(command(find(""))).contains("-f rotakit-joined-pom.xml");
    assertThat(user.root().resolve("rotakit-joined-pom.xml"))
        .content()
        .contains("<module>pom.xml</module><module>bench");
  }

  @Test
  void aPluginAndBenchmarksAreBothFound() throws IOException {
    pom("one", "");
    user.write("one/" + SERVICE, "a.B");
    assertThatThrownBy(() -> find("", false)).hasMessageContaining("leave out the options");
    user.write("one/src/test/java/B.java", BENCHMARK);
    assertThat(find("").plugins()).containsExactly(Path.of("one")).isEqualTo(find("").benchmarks());
    assertThat(find("", false).plugins()).isEmpty();
  }

  @Test
  void aModuleMayInheritAllItsBenchmarks() throws IOException {
    pom("", "<modelVersion>4.1.0</modelVersion><packaging>pom</packaging>");
    for (String module : List.of("base", "middle", "leaf", "other")) {
      pom(module, "");
    }
    pom("borrower", "jmh-generator-annprocess");
    user.write("base/src/main/java/B.java", BENCHMARK.replace("class", "abstract class"))
        .write("middle/src/main/java/M.java", "abstract class M<T> extends base.B {}")
        .write("leaf/src/test/kotlin/L.kt", "open class L() : M<Int>()")
        .write("other/src/main/java/O.java", "class O extends Thread {}")
        .write("borrower/src/test/java/R.java", "class R extends FromALibrary {}");
    assertThat(find("").benchmarks()).containsExactly(Path.of("leaf"));
    assertThat(find("").modules()).containsExactly(Path.of("borrower"), Path.of("leaf"));
  }

  @Test
  void gradleStartsAtItsSettingsAndItsModulesNeedNoFile() throws IOException {
    user.write("java/settings.gradle.kts", "")
        .write("java/a/build.gradle.kts", "")
        .write("java/b/src/jmh/java/B.java", BENCHMARK);
    Project project = find("java/a");
    assertThat(project.modules()).containsExactly(Path.of("java/b"));
    assertThat(command(project)).startsWith("java: gradle --no-daemon");
  }

  @Test
  void whatCannotBeGatedGetsItsRemedy() throws IOException {
    user.write("build.sbt", "");
    assertThatThrownBy(() -> find("")).hasMessageContaining("--build");
    pom("one", "");
    assertThatThrownBy(() -> find("")).hasMessageContaining("no source with JMH's @Benchmark");
    pom("two", "<");
    assertThatThrownBy(() -> find("")).hasMessageContaining("[one, two]");
    assertThatThrownBy(() -> find("two")).hasMessageContaining("pom.xml is not valid XML");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<subprojects><subproject>one</subproject></subprojects>", ""})
  void maven4ListsSubprojectsOrDiscoversThem(String list) throws IOException {
    pom("", "<modelVersion>4.1.0</modelVersion><packaging>pom</packaging>" + list);
    pom("one", "");
    pom("two", "");
    Set<Path> reactor = Pom.in(user.root()).orElseThrow().reactor().keySet();
    assertThat(reactor).contains(user.root().resolve("one")).hasSize(list.isEmpty() ? 3 : 2);
  }
}
