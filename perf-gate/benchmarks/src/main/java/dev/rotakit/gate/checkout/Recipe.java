package dev.rotakit.gate.checkout;

import dev.rotakit.gate.benchmarks.list.TypedClassPath;
import dev.rotakit.gate.io.BadInput;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the user has said of the project's build, and of what to gate in it.
 *
 * @param command that of {@code --build}
 * @param paths of {@code --benchmarks} or {@code --plugin}, as typed. Only one kind is wanted then.
 * @param mindsRemovals whether to build the modules that only the baseline has
 */
public record Recipe(
    Optional<String> command,
    boolean wantsPlugin,
    boolean wantsBenchmarks,
    List<String> paths,
    boolean mindsRemovals) {
  public Recipe {
    if (command.isPresent() && paths.isEmpty()) {
      throw new BadInput("--build needs --benchmarks or --plugin, to say what the command makes");
    }
  }

  boolean namesClassPath() {
    return !paths.isEmpty();
  }

  /** In one side's copy of the checkout, to which a path into the user's own is redirected. */
  TypedClassPath classPathIn(Path copy, Path checkout, Path here) {
    return TypedClassPath.parse(
        wantsBenchmarks ? "--benchmarks" : "--plugin",
        paths.stream()
            .map(text -> text.replace(checkout + File.separator, copy + File.separator))
            .toList(),
        copy.resolve(here));
  }
}
