package dev.rotakit.gate.checkout;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import dev.rotakit.gate.run.ClassPaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Builds a project, and leaves a {@link Description} of each module in the scratch folder. The
 * paths of modules and files are relative to the root of a tree.
 */
sealed interface BuildTool permits Maven, Gradle, OwnCommand {
  /** The command may write files to the scratch folder. */
  Program command(Path root, Set<Path> modules, Path scratch) throws IOException;

  /** After that command has failed, one that may succeed with what it found out. */
  default Optional<Program> nextAfter(Program failed, Path scratch) throws IOException {
    return Optional.empty();
  }

  /**
   * The files outside the project that decide its builds: the tool's own, and the user's settings.
   */
  List<Path> filesOfItsOwn();

  /** Options with which the user can try to build this module in another way. */
  Optional<String> ownCommandFor(Path module);

  /** The project's own script if it has one, and else the installed program. */
  static List<String> launcher(Path project, String wrapper, String onWindows, String installed) {
    Path script = project.resolve(Program.IS_WINDOWS ? wrapper + onWindows : wrapper);
    if (!Files.isRegularFile(script)) {
      return List.of(Program.IS_WINDOWS ? installed + onWindows : installed);
    }
    return Program.IS_WINDOWS
        ? List.of(script.toString())
        : Files.isExecutable(script) ? List.of("./" + wrapper) : List.of("sh", wrapper);
  }

  /** Each place on the PATH where that program may be, and then these files. */
  static List<Path> programAnd(String installed, Path... settings) {
    return Stream.concat(
            Splitter.on(File.pathSeparator)
                .splitToStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> new File(folder, installed).toPath()),
            Stream.of(settings))
        .toList();
  }

  /** Puts one of our resources where the tool can read it. */
  static Path unpack(String resource, Path file) throws IOException {
    MoreFiles.createParentDirectories(file);
    return Files.write(
        file, ClassPaths.read(Objects.requireNonNull(BuildTool.class.getResource(resource))));
  }

  /** Tells our code inside the tool which modules to build, and under which folder it may write. */
  static void ask(Path root, Set<Path> modules, Path scratch) throws IOException {
    Files.write(
        scratch.resolve("wanted.txt"),
        modules.stream().map(module -> root.resolve(module).toString()).toList());
    Files.writeString(scratch.resolve("root.txt"), root.toString());
  }
}
