package dev.rotakit.gate.checkout.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the extension decides from a module's model. {@code .ci/checkout} runs it inside Maven. */
class ExtensionTest {
  private static MavenProject module(String inside) throws Exception {
    return new MavenProject(
        new MavenXpp3Reader().read(new StringReader("<project>" + inside + "</project>")));
  }

  private static String build(String plugin, String inside) {
    return "<build><plugins><plugin><artifactId>%s</artifactId>%s</plugin></plugins></build>"
        .formatted(plugin, inside);
  }

  private static String execution(String phase, String goal, String argument) {
    return "<executions><execution><phase>%s</phase><goals><goal>%s</goal></goals><configuration><commandlineArgs>%s</commandlineArgs></configuration></execution></executions>"
        .formatted(phase, goal, argument);
  }

  private static String profile(String id, String inside) {
    return "<profile><id>%s</id>%s</profile>".formatted(id, inside);
  }

  @ParameterizedTest
  @CsvSource({
    "exec-maven-plugin, generate-sources, java, benchmark.Generator, true",
    "exec-maven-plugin, process-classes, java, org.openjdk.jmh.generators.bytecode.JmhBytecodeGenerator, true",
    "exec-maven-plugin, package, exec, /work/bench/sign.sh, true",
    "exec-maven-plugin, process-test-classes, exec, org.openjdk.jmh.Main, false",
    "exec-maven-plugin, package, exec, -jar target/benchmarks.jar, false",
    "exec-maven-plugin, test, java, my.Runner, false",
    "spotless-maven-plugin, validate, check, any, false",
    "maven-shade-plugin, package, shade, org.openjdk.jmh.Main, true"
  })
  void generatorsStayWhileChecksAndRunsGo(
      String plugin, String phase, String goal, String argument, boolean stays) throws Exception {
    MavenProject module = module(build(plugin, execution(phase, goal, argument)));
    Executions.dropNeedless(module);
    assertThat(module.getBuildPlugins().get(0).getExecutions()).hasSize(stays ? 1 : 0);
  }

  @Test
  void itFindsTheProfilesThatCompileOrRunBenchmarksInParentsToo() throws Exception {
    String runs = build("exec-maven-plugin", execution("test", "exec", "org.openjdk.jmh.Main"));
    String includesAll =
        build(
            "maven-compiler-plugin",
            "<configuration><testIncludes><i>**/*</i></testIncludes></configuration>");
    MavenProject module =
        module(
            build(
                    "maven-compiler-plugin",
                    "<configuration><testExcludes><testExclude>**/jmh/**</testExclude></testExcludes></configuration>")
                + "<profiles>"
                + profile(
                    "usual", "<activation><activeByDefault>true</activeByDefault></activation>")
                + profile("everything", includesAll)
                + profile("jmh-on-8", "<activation><jdk>1.8</jdk></activation>" + includesAll)
                + profile("release", build("maven-compiler-plugin", ""))
                + "</profiles>");
    module.setInjectedProfileIds("own", List.of("usual"));
    module.setParent(
        module(
            "<profiles>"
                + profile("benchmark", runs)
                + profile("benchmark-profiled", runs)
                + "</profiles>"));
    assertThat(Profiles.toActivateFor(List.of(module)))
        .containsExactly("benchmark", "everything", "usual");
    assertThat(Profiles.toActivateFor(List.of(module("")))).isEmpty();
  }

  @Test
  void theCompilersOptionsComeFromItsConfigurationAndFromProperties() throws Exception {
    Properties properties = new Properties();
    properties.putAll(
        Map.of(
            "maven.compiler.release",
            "11",
            "maven.compiler.testRelease",
            "17",
            "maven.compiler.parameters",
            "true"));
    MavenProject module =
        module(
            build(
                "maven-compiler-plugin",
                "<configuration><compilerArgs><arg>-Akey=value</arg></compilerArgs></configuration>"));
    assertThat(CompilerOptions.of(module, true, properties).options())
        .containsExactly("--release", "17", "-parameters", "-Akey=value");
    assertThat(CompilerOptions.of(module, false, properties).options())
        .startsWith("--release", "11");
  }

  @Test
  void aPatternForAllFilesTakesOnlyJava() throws Exception {
    MavenProject module =
        module(
            build(
                "maven-compiler-plugin",
                "<executions><execution><configuration><testIncludes><i>**/*</i></testIncludes></configuration></execution></executions>"));
    CompilerOptions.includeOnlyJava(module);
    assertThat(module.getBuildPlugins().get(0).getExecutions().get(0).getConfiguration().toString())
        .contains("**/*.java");
  }

  @Test
  void noFolderOutsideTheCopyIsBuiltInOrCleaned(@TempDir Path folder) throws Exception {
    Path kept =
        Files.writeString(Files.createDirectories(folder.resolve("elsewhere")).resolve("file"), "");
    MavenProject module = module("");
    module.getBuild().setDirectory(folder.resolve("copy/../elsewhere").toString());
    module.getBuild().setOutputDirectory("");
    module.getBuild().setTestOutputDirectory("");
    assertThatThrownBy(() -> Reactor.clean(module, folder.resolve("copy")))
        .hasMessageContaining("outside the checkout");
    assertThat(kept).exists();
  }
}
