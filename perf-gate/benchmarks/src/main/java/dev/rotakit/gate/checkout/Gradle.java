package dev.rotakit.gate.checkout;

import dev.rotakit.gate.io.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Builds the modules through a task that {@code modules.gradle} adds, which describes each. */
record Gradle(Path project) implements BuildTool {
  static final List<String> BUILD_FILES = List.of("build.gradle", "build.gradle.kts");
  static final List<String> SETTINGS_FILES = List.of("settings.gradle", "settings.gradle.kts");

  private static final String SCRIPT = "modules.gradle";

  @Override
  public Program command(Path root, Set<Path> modules, Path scratch) throws IOException {
    BuildTool.ask(root, modules, scratch);
    List<String> words =
        new ArrayList<>(BuildTool.launcher(root.resolve(project), "gradlew", ".bat", "gradle"));
    // A daemon would go on compiling itself while we measure.
    words.addAll(
        List.of(
            "--no-daemon",
            "--no-configuration-cache",
            "--no-configure-on-demand",
            "-Dorg.gradle.unsafe.isolated-projects=false",
            "-I",
            BuildTool.unpack(SCRIPT, scratch.resolve(SCRIPT)).toString(),
            "rotakitDescribe"));
    return new Program(root.resolve(project), words);
  }

  @Override
  public List<Path> filesOfItsOwn() {
    Path home =
        Path.of(
            System.getenv()
                .getOrDefault("GRADLE_USER_HOME", System.getProperty("user.home") + "/.gradle"));
    return BuildTool.programAnd(
        "gradle",
        home.resolve("gradle.properties"),
        home.resolve("init.gradle"),
        home.resolve("init.gradle.kts"),
        home.resolve("init.d"));
  }

  @Override
  public Optional<String> ownCommandFor(Path module) {
    return Optional.of(
        Text.shell(
            List.of(
                "--build",
                "./gradlew jmhJar",
                "--benchmarks",
                Folders.withSlashes(project.relativize(module).resolve("build/libs")) + "/*")));
  }
}
