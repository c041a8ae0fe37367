package dev.rotakit.gate.checkout;

import com.google.common.xml.XmlEscapers;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Text;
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
 * Packages the modules and those that they need, with our extension, which chooses what to build
 * and describes the result. It installs nothing.
 *
 * @param hasBenchmarks whether to find the profiles that they need
 * @param extra the user's own arguments for Maven
 */
record Maven(Path project, boolean hasBenchmarks, List<String> extra) implements BuildTool {
  private static final String EXTENSION = "dev/rotakit/gate/checkout/maven/";

  /** By name, since they cannot be loaded outside Maven. */
  private static final List<String> CLASSES =
      List.of(
          "Extension",
          "Profiles",
          "Reactor",
          "Executions",
          "Describer",
          "Configuration",
          "CompilerOptions",
          "Toolchains");

  private static final String SCRATCH = "-Drotakit.scratch=";
  private static final String FIND_PROFILES = "-Drotakit.findProfiles";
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
    List<Path> outside =
        modules.stream()
            .map(root::resolve)
            .filter(
                module -> Files.exists(module.resolve(Pom.FILE)) && !reactor.containsKey(module))
            .toList();
    BuildTool.ask(root, modules, scratch);

    List<String> words = new ArrayList<>(BuildTool.launcher(folder, "mvnw", ".cmd", "mvn"));
    words.add("-B");
    words.addAll(extra);
    if (!outside.isEmpty()) {
      words.addAll(List.of("-f", joining(folder, outside)));
    }
    modules.stream()
        .flatMap(module -> reactor.getOrDefault(root.resolve(module), Set.of()).stream())
        .distinct()
        .forEach(profile -> words.add("-P" + profile));
    words.addAll(
        List.of("-Dmaven.ext.class.path=" + extension(scratch), SCRATCH + scratch, "-DskipTests"));
    if (hasBenchmarks) {
      words.add(FIND_PROFILES);
    }
    if (Runtime.version().feature() >= FIRST_JDK_WITHOUT_PROCESSING) {
      words.add("-Dmaven.compiler.proc=full");
    }
    words.add("package");
    // Maven's own search for .mvn would go on into the folders above our copy.
    Path base =
        Folders.upFrom(project)
            .map(root::resolve)
            .filter(each -> Files.isDirectory(each.resolve(".mvn")))
            .findFirst()
            .orElse(folder);
    return new Program(folder, words).with("MAVEN_BASEDIR", base.toString()).with("MAVEN_ARGS", "");
  }

  private static Path extension(Path scratch) throws IOException {
    Path folder = scratch.resolve("extension");
    for (String name : CLASSES) {
      BuildTool.unpack(
          "/" + EXTENSION + name + ".class", folder.resolve(EXTENSION + name + ".class"));
    }
    BuildTool.unpack("maven/components.xml", folder.resolve("META-INF/plexus/components.xml"));
    return folder;
  }

  /** A module that the project does not list would take the project's code from a repository. */
  private static String joining(Path project, List<Path> outside) throws IOException {
    String modules =
        Stream.concat(Stream.of(project), outside.stream())
            .map(module -> project.relativize(module.resolve(Pom.FILE)).toString())
            .map(pom -> "<module>" + XmlEscapers.xmlContentEscaper().escape(pom) + "</module>")
            .collect(Collectors.joining());
    String name = "rotakit-joined-pom.xml";
    Files.writeString(
        project.resolve(name),
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>dev.rotakit</groupId><artifactId>joined</artifactId>
        <version>1</version><packaging>pom</packaging><modules>%s</modules></project>
        """
            .formatted(modules));
    return name;
  }

  /** A profile can be activated only on the command line, so the extension stops and names it. */
  @Override
  public Optional<Program> nextAfter(Program failed, Path scratch) throws IOException {
    Path profiles = scratch.resolve("profiles.txt");
    if (!Files.exists(profiles)) {
      return Optional.empty();
    }
    String option = "-P" + String.join(",", Files.readAllLines(profiles));
    return Optional.of(
        new Program(
            failed.folder(),
            failed.words().stream()
                .map(word -> word.equals(FIND_PROFILES) ? option : word)
                .toList(),
            failed.environment()));
  }

  @Override
  public List<Path> filesOfItsOwn() {
    Path home = Path.of(System.getProperty("user.home"));
    return BuildTool.programAnd(
        "mvn",
        home.resolve(".m2/settings.xml"),
        home.resolve(".m2/toolchains.xml"),
        home.resolve(".mavenrc"));
  }

  @Override
  public Optional<String> ownCommandFor(Path module) {
    String target = Folders.withSlashes(project.relativize(module).resolve("target"));
    return Optional.of(
        Text.shell(
            List.of(
                "--build",
                "mvn -B -DskipTests package dependency:build-classpath -Dmdep.outputFile=target/path.txt",
                "--benchmarks",
                String.join(File.pathSeparator, target + "/test-classes", target + "/classes"),
                "--benchmarks",
                "@" + target + "/path.txt")));
  }
}
