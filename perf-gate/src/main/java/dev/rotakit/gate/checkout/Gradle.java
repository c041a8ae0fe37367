package dev.rotakit.gate.checkout;

import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.run.ClassPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Builds the modules through a task that {@code modules.gradle} adds, which describes each. */
record Gradle(Path project) implements BuildTool {
  static final List<String> BUILD_FILES = List.of("build.gradle", "build.gradle.kts");
  static final List<String> SETTINGS_FILES = List.of("settings.gradle", "settings.gradle.kts");

  private static final String SCRIPT = "modules.gradle";
  private static final String DESCRIBED = "described";

  @Override
  public Program command(Path root, Set<Path> modules, Path scratch) throws IOException {
    Path script =
        Files.write(
            scratch.resolve(SCRIPT),
            ClassPaths.read(Objects.requireNonNull(getClass().getResource(SCRIPT))));
    TempFolder.delete(scratch.resolve(DESCRIBED));
    Files.createDirectories(scratch.resolve(DESCRIBED));
    Files.write(
        scratch.resolve("wanted.txt"),
        modules.stream().map(module -> root.resolve(module).toString()).toList());
    List<String> words =
        new ArrayList<>(BuildTool.launcher(root.resolve(project), "gradlew", ".bat", "gradle"));
    // A daemon would go on compiling itself while we measure.
    words.addAll(
        List.of(
            "--no-daemon",
            "-Dorg.gradle.configuration-cache=false",
            "-I",
            script.toString(),
            "rotakitDescribe"));
    return new Program(root.resolve(project), words);
  }

  @Override
  public List<BuiltModule> modules(Path root, Path scratch) throws IOException {
    try (Stream<Path> files = Files.list(scratch.resolve(DESCRIBED))) {
      return files.sorted().map(JsonFile::read).map(BuiltModule::read).toList();
    }
  }
}
