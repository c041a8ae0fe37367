package dev.rotakit.gate.checkout;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The user's {@code --build}, which runs in each side's copy of the current folder. */
record OwnCommand(Path folder, String line) implements BuildTool {
  @Override
  public Program command(Path root, Set<Path> modules, Path scratch) {
    return new Program(
        root.resolve(folder),
        Program.IS_WINDOWS ? List.of("cmd", "/c", line) : List.of("sh", "-c", line));
  }

  @Override
  public List<Path> filesOfItsOwn() {
    return List.of();
  }

  @Override
  public Optional<String> ownCommandFor(Path module) {
    return Optional.empty();
  }
}
