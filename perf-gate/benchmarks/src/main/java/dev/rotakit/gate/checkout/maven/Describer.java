package dev.rotakit.gate.checkout.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** Says what the gate's {@code Description} reads of one module. */
final class Describer {
  private final MavenSession session;
  private final MavenProject module;
  private final Path folder;
  private final Optional<Configuration> command;
  private final Properties properties = new Properties();
  private final Properties description = new Properties();

  /** Before the build, in which shading may move the POM, and from which we drop JMH's run. */
  Describer(MavenSession session, MavenProject module) {
    this.session = session;
    this.module = module;
    folder = module.getBasedir().toPath().normalize();
    command = Executions.commandForJmh(module.getBuildPlugins());
  }

  Properties describe(RepositorySystem repositories) throws DependencyResolutionException {
    properties.putAll(module.getProperties());
    properties.putAll(session.getUserProperties());
    put("folder", Stream.of(folder.toString()));
    put("jar", Stream.ofNullable(module.getArtifact().getFile()).map(File::getPath));
    put("classes", Stream.of(module.getBuild().getOutputDirectory()));
    put("tests", Stream.of(module.getBuild().getTestOutputDirectory()));
    module.setArtifactFilter(artifact -> true);
    put("dependencies", classPath(".*"));
    put("runtime", classPath("compile|runtime"));

    put("java", Toolchains.tool(module, "java").stream());
    command.ifPresent(this::putCommand);
    for (String sourceSet : List.of("main", "tests")) {
      CompilerOptions compiler = CompilerOptions.of(module, sourceSet.equals("tests"), properties);
      put(
          sourceSet + ".javac",
          compiler.javac().or(() -> Toolchains.tool(module, "javac")).stream());
      put(sourceSet + ".options", compiler.options().stream());
      // Only a compiler that has run is sure to have found its processors.
      String output =
          sourceSet.equals("tests")
              ? module.getBuild().getTestOutputDirectory()
              : module.getBuild().getOutputDirectory();
      if (Files.exists(Path.of(output, "META-INF/BenchmarkList"))) {
        put(sourceSet + ".processors", compiler.processors(repositories, session).stream());
      }
    }
    return description;
  }

  private Stream<String> classPath(String scopes) {
    return module.getArtifacts().stream()
        .filter(
            artifact ->
                artifact.getArtifactHandler().isAddedToClasspath()
                    && artifact.getScope().matches(scopes))
        .flatMap(artifact -> Stream.ofNullable(asItWasBuilt(artifact).getFile()))
        .map(File::getPath);
  }

  /** Maven 4 hands a module a copy of its sibling's jar, in a repository of the build's own. */
  private Artifact asItWasBuilt(Artifact dependency) {
    return session.getProjects().stream()
        .flatMap(
            sibling ->
                Stream.concat(
                    Stream.of(sibling.getArtifact()), sibling.getAttachedArtifacts().stream()))
        .filter(
            built ->
                built.getFile() != null && coordinatesOf(built).equals(coordinatesOf(dependency)))
        .findFirst()
        .orElse(dependency);
  }

  private static String coordinatesOf(Artifact artifact) {
    return String.join(
        ":",
        artifact.getGroupId(),
        artifact.getArtifactId(),
        artifact.getBaseVersion(),
        artifact.hasClassifier() ? artifact.getClassifier() : "",
        artifact.getArtifactHandler().getExtension());
  }

  /** What another program makes of its arguments, such as a script, we cannot know. */
  private void putCommand(Configuration exec) {
    Optional<String> program = exec.value("executable");
    if (program.isPresent() && !program.get().matches("(.*[/\\\\])?java(\\.exe)?")) {
      return;
    }
    Stream<String> main = exec.value("mainClass").filter(unused -> program.isEmpty()).stream();
    if (exec.value("commandlineArgs").isPresent()) {
      put("commandLine", Stream.concat(main, exec.value("commandlineArgs").stream()));
    } else {
      put(
          "command",
          Stream.concat(
              main,
              exec.items("arguments").stream()
                  .map(
                      item ->
                          item.getName().endsWith("path")
                              ? "%" + item.getName()
                              : Configuration.valueOf(item))));
    }
    put(
        "environment",
        exec.items("environmentVariables").stream()
            .map(variable -> variable.getName() + "=" + Configuration.valueOf(variable)));
  }

  private void put(String key, Stream<String> items) {
    description.setProperty(
        key,
        items
            .map(item -> Configuration.filledIn(item, properties) + "\0")
            .collect(Collectors.joining()));
  }
}
