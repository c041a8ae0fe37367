package dev.rotakit.gate.checkout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * Builds a project, and says where its classes are. The paths of modules and files are relative to
 * the root of a tree.
 */
sealed interface BuildTool permits Maven, Gradle, OwnCommand {
  /** The command may write files to the scratch folder. */
  Program command(Path root, Set<Path> modules, Path scratch) throws IOException;

  /** After that command has succeeded. */
  List<BuiltModule> modules(Path root, Path scratch) throws IOException;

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
}
