package dev.rotakit.gate.checkout.maven;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/**
 * What the compiler plugin passes to javac.
 *
 * @param properties the module's and the user's, from which most parameters take their defaults
 */
record CompilerOptions(
    MavenProject module, Configuration given, boolean isForTests, Properties properties) {
  private static final String PLUGIN = "org.apache.maven.plugins:maven-compiler-plugin";

  /**
   * A profile for benchmarks often includes all files, and javac stops at one that is no source,
   * such as a saved result.
   */
  static void includeOnlyJava(MavenProject module) {
    Plugin plugin = Objects.requireNonNullElseGet(module.getPlugin(PLUGIN), Plugin::new);
    for (PluginExecution execution : plugin.getExecutions()) {
      Configuration given = new Configuration(plugin, execution);
      Stream.of("includes", "testIncludes")
          .flatMap(name -> given.items(name).stream())
          .filter(
              pattern ->
                  Configuration.valueOf(pattern).endsWith("/*")
                      && given.value("compilerId").isEmpty())
          .forEach(pattern -> pattern.setValue(Configuration.valueOf(pattern) + ".java"));
    }
  }

  /** Of several executions, one that names the benchmarks. */
  static CompilerOptions of(MavenProject module, boolean isForTests, Properties properties) {
    Plugin plugin = Objects.requireNonNullElseGet(module.getPlugin(PLUGIN), Plugin::new);
    PluginExecution execution =
        plugin.getExecutions().stream()
            .filter(
                each ->
                    each.getGoals().contains(isForTests ? "testCompile" : "compile")
                        && !"none".equals(each.getPhase()))
            .min(
                Comparator.<PluginExecution, Boolean>comparing(
                        each -> !each.getId().matches("(?i).*(jmh|bench).*"))
                    .thenComparing(each -> !each.getId().startsWith("default")))
            .orElseGet(PluginExecution::new);
    return new CompilerOptions(
        module, new Configuration(plugin, execution), isForTests, properties);
  }

  private Optional<String> parameter(String name) {
    return given
        .value(name)
        .or(() -> Optional.ofNullable(properties.getProperty("maven.compiler." + name)))
        .filter(text -> !text.isEmpty());
  }

  private Optional<String> forTests(String name, String otherwise) {
    return parameter(name).filter(unused -> isForTests).or(() -> parameter(otherwise));
  }

  List<String> options() {
    List<String> options = new ArrayList<>();
    BiConsumer<String, Optional<String>> add =
        (option, value) -> value.ifPresent(text -> options.addAll(List.of(option, text)));
    add.accept("--release", forTests("testRelease", "release"));
    add.accept(
        "-encoding",
        given
            .value("encoding")
            .or(() -> Optional.ofNullable(properties.getProperty("project.build.sourceEncoding"))));
    add.accept(
        "-processor",
        Optional.of(String.join(",", given.values("annotationProcessors")))
            .filter(names -> !names.isEmpty()));
    parameter("parameters")
        .filter(Boolean::parseBoolean)
        .ifPresent(on -> options.add("-parameters"));
    parameter("enablePreview")
        .filter(Boolean::parseBoolean)
        .ifPresent(on -> options.add("--enable-preview"));
    parameter("proc")
        .filter(how -> !how.equals("only"))
        .ifPresent(how -> options.add("-proc:" + how));
    forTests("testCompilerArgument", "compilerArgument").ifPresent(options::add);
    options.addAll(given.values("compilerArgs"));
    return options;
  }

  /** The one that it forks, if it names one. */
  Optional<String> javac() {
    return parameter("executable")
        .filter(path -> parameter("fork").filter(Boolean::parseBoolean).isPresent());
  }

  /** With their dependencies. One that has no version takes that which the module manages. */
  List<String> processors(RepositorySystem repositories, MavenSession session)
      throws DependencyResolutionException {
    CollectRequest request =
        new CollectRequest().setRepositories(module.getRemoteProjectRepositories());
    for (Xpp3Dom item : given.items("annotationProcessorPaths")) {
      Configuration path = new Configuration(List.of(item));
      String group = path.value("groupId").orElse("");
      String name = path.value("artifactId").orElse("");
      String version =
          path.value("version")
              .or(
                  () ->
                      Optional.ofNullable(
                              module.getManagedVersionMap().get(group + ":" + name + ":jar"))
                          .map(Artifact::getVersion))
              .orElse("");
      request.addDependency(
          new org.eclipse.aether.graph.Dependency(
              new DefaultArtifact(
                  group,
                  name,
                  path.value("classifier").orElse(""),
                  "jar",
                  Configuration.filledIn(version, properties)),
              "runtime"));
    }
    return repositories
        .resolveDependencies(session.getRepositorySession(), new DependencyRequest(request, null))
        .getArtifactResults()
        .stream()
        .map(result -> result.getArtifact().getFile().getPath())
        .toList();
  }
}
