package dev.rotakit.gate.checkout;

import com.google.common.base.Splitter;
import com.google.common.xml.XmlEscapers;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.InputFile;
import dev.rotakit.gate.io.TempFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Packages the modules and those that they need, in one run that also has Maven say where
 * everything is. It installs nothing.
 *
 * @param scope of the dependencies on the class path
 * @param extra the user's own arguments for Maven
 */
record Maven(Path project, String scope, List<String> extra) implements BuildTool {
  private static final String CLASS_PATH = "rotakit.classpath";
  private static final String DESCRIBED = "described";
  private static final String SEPARATOR = "|rotakit|";

  /**
   * What Maven is asked of each module. It evaluates all between its own opening and closing brace.
   * The effective POM has these too, but may hold passwords from the user's settings.
   */
  private static final String FOLDERS =
      String.join(
          "}" + SEPARATOR + "${",
          "project.basedir",
          "project.build.directory",
          "project.build.outputDirectory",
          "project.build.testOutputDirectory");

  /** Checks and documents have no say in speed, and some would refuse an unfinished edit. */
  private static final List<String> SKIPPED =
      List.of(
          "skipTests", "maven.javadoc.skip", "spotless.check.skip", "checkstyle.skip", "rat.skip");

  private static final int FIRST_JDK_WITHOUT_PROCESSING = 23;

  /** The outermost project that has this one among its modules. */
  static Path projectAround(Path root, Path module) {
    Path project = module;
    for (Path above = module.getParent();
        above != null && above.startsWith(root);
        above = above.getParent()) {
      Path inner = project;
      if (Pom.in(above).filter(pom -> pom.reactor().containsKey(inner)).isPresent()) {
        project = above;
      }
    }
    return project;
  }

  @Override
  public Program command(Path root, Set<Path> modules, Path scratch) throws IOException {
    Path folder = root.resolve(project);
    Map<Path, Set<String>> reactor =
        Pom.in(folder)
            .orElseThrow(() -> new BadInput("it has no " + project.resolve(Pom.FILE)))
            .reactor();
    List<Pom> wanted =
        modules.stream().flatMap(module -> Pom.in(root.resolve(module)).stream()).toList();
    List<Path> outside =
        wanted.stream().map(Pom::folder).filter(module -> !reactor.containsKey(module)).toList();
    Path described = scratch.resolve(DESCRIBED);
    TempFolder.delete(described);
    Files.createDirectories(described);
    List<String> words = new ArrayList<>(BuildTool.launcher(folder, "mvnw", ".cmd", "mvn"));
    words.add("-B");
    words.addAll(extra);
    if (!outside.isEmpty()) {
      words.addAll(List.of("-f", joining(folder, outside, scratch).toString()));
    }
    if (!wanted.isEmpty() && (reactor.size() > 1 || !outside.isEmpty())) {
      words.addAll(
          List.of(
              "-pl",
              wanted.stream()
                  .map(pom -> ":" + pom.project().text("artifactId"))
                  .collect(Collectors.joining(",")),
              "-am"));
    }
    List<String> ofBenchmarks =
        scope.equals("test")
            ? wanted.stream().flatMap(pom -> pom.profilesOfBenchmarks().stream()).toList()
            : List.of();
    Stream.concat(
            wanted.stream().flatMap(pom -> reactor.getOrDefault(pom.folder(), Set.of()).stream()),
            ofBenchmarks.stream())
        .distinct()
        .forEach(profile -> words.add("-P" + profile));
    SKIPPED.forEach(property -> words.add("-D" + property));
    if (!ofBenchmarks.isEmpty()) {
      words.add("-Dexec.skip"); // Such a profile often runs them too.
    }
    if (Runtime.version().feature() >= FIRST_JDK_WITHOUT_PROCESSING) {
      words.add("-Dmaven.compiler.proc=full");
    }
    words.addAll(
        List.of(
            "package",
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
            "-DincludeScope=" + scope,
            "-Dmdep.outputFile=${project.build.directory}/" + CLASS_PATH,
            "org.apache.maven.plugins:maven-help-plugin:3.5.1:evaluate",
            "-Dexpression=" + FOLDERS,
            "-Doutput=" + described.resolve("${project.groupId}_${project.artifactId}")));
    return new Program(folder, words).with("MAVEN_BASEDIR", folder.toString());
  }

  /** A module that the project does not list would take the project's code from a repository. */
  private static Path joining(Path project, List<Path> outside, Path scratch) throws IOException {
    String modules =
        Stream.concat(Stream.of(project), outside.stream())
            .map(
                module ->
                    "<module>"
                        + XmlEscapers.xmlContentEscaper()
                            .escape(scratch.relativize(module).toString())
                        + "</module>")
            .collect(Collectors.joining());
    return Files.writeString(
        scratch.resolve("joined-pom.xml"),
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>dev.rotakit</groupId><artifactId>joined</artifactId>
        <version>1</version><packaging>pom</packaging><modules>%s</modules></project>
        """
            .formatted(modules));
  }

  @Override
  public List<BuiltModule> modules(Path root, Path scratch) throws IOException {
    try (Stream<Path> files = Files.list(scratch.resolve(DESCRIBED))) {
      return files.sorted().flatMap(file -> moduleOf(file).stream()).toList();
    }
  }

  private static Optional<BuiltModule> moduleOf(Path described) {
    List<Path> folders = paths(described, SEPARATOR);
    Path classPath = folders.get(1).resolve(CLASS_PATH);
    return Optional.of(folders.get(0))
        .filter(folder -> Files.isRegularFile(folder.resolve(Pom.FILE)) && Files.exists(classPath))
        .map(
            folder ->
                new BuiltModule(
                    folder,
                    List.of(folders.get(2)),
                    List.of(folders.get(3)),
                    paths(classPath, File.pathSeparator),
                    List.of()));
  }

  private static List<Path> paths(Path file, String separator) {
    return Splitter.on(separator)
        .trimResults()
        .omitEmptyStrings()
        .splitToStream(InputFile.read(file).text())
        .map(Path::of)
        .toList();
  }
}
