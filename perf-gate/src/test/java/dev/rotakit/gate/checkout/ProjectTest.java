package dev.rotakit.gate.checkout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  private Project find(String here, boolean wantsBenchmarks) {
    return Project.find(
        Git.around(user.root()),
        Path.of(here),
        new Recipe(Optional.empty(), wantsBenchmarks, List.of()));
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
    pom("core", "<profiles><profile><id>jmh</id><build>src/jmh/java</build></profile></profiles>");
    for (String module : List.of("docs", "bench", "sample")) {
      pom(module, "");
    }
    user.write("core/src/jmh/java/B.java", BENCHMARK)
        .write("bench/src/main/java/B.java", BENCHMARK)
        .write("sample/src/main/java/B.java", BENCHMARK)
        .write("docs/src/main/resources/B.java", BENCHMARK)
        .write("mvnw", "");
    for (String here : List.of("", "docs/src/main", "core")) {
      Project project = find(here, false);
      assertThat(command(project))
          .startsWith(": sh mvnw -B -pl :id-bench,:id-core -am -Pfast -Pjmh ")
          .contains("-Dexec.skip", " package ")
          .doesNotContain("install");
      assertThat(project.remarks()).singleElement().asString().contains("sample are not gated");
    }
  }

  @Test
  void aModuleThatTheBuildDoesNotListIsJoinedToIt() throws IOException {
    pom("", "");
    pom("bench", "");
    user.write("bench/src/main/java/B.java", BENCHMARK);
    assertThat(command(find("", false))).contains("joined-pom.xml -pl :id-bench -am");
    assertThat(folder.resolve("scratch/joined-pom.xml"))
        .content()
        .contains("user</module>", "bench</module>");
  }

  @Test
  void aPluginGoesBeforeBenchmarksUnlessAnOptionIsForThose() throws IOException {
    pom("one", "");
    user.write("one/" + SERVICE, "a.B");
    assertThatThrownBy(() -> find("", true)).hasMessageContaining("leave out the options");
    user.write("one/src/test/java/B.java", BENCHMARK);
    assertThat(find("", false).hasPlugin()).isTrue();
    assertThat(find("", true).hasPlugin()).isFalse();
  }

  @Test
  void gradleStartsAtItsSettingsAndItsModulesNeedNoFile() throws IOException {
    user.write("java/settings.gradle.kts", "")
        .write("java/a/build.gradle.kts", "")
        .write("java/b/src/jmh/java/B.java", BENCHMARK);
    Project project = find("java/a", false);
    assertThat(project.modules()).containsExactly(Path.of("java/b"));
    assertThat(command(project)).startsWith("java: gradle --no-daemon");
  }

  @Test
  void whatCannotBeGatedGetsItsRemedy() throws IOException {
    user.write("build.sbt", "");
    assertThatThrownBy(() -> find("", false)).hasMessageContaining("--build");
    pom("one", "");
    assertThatThrownBy(() -> find("", false))
        .hasMessageContaining("no source with JMH's @Benchmark");
    pom("two", "<");
    assertThatThrownBy(() -> find("", false)).hasMessageContaining("[one, two]");
    assertThatThrownBy(() -> find("two", false)).hasMessageContaining("pom.xml is not valid XML");
  }
}
