package dev.rotakit.gate.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** One file that a long run writes at its end, whole or not at all. */
public record OutputFile(Path path) {
  /** Refuses now what could not be written then. */
  public void prepare() {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new BadInput(path + ": not a file that can be replaced");
    }
    folderOf(target()).create();
  }

  public void write(String text) {
    Path target = target();
    folderOf(target).write(String.valueOf(target.getFileName()), text);
  }

  /** A link stays, and what it points to is replaced. */
  private Path target() {
    try {
      return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    } catch (IOException e) {
      throw BadInput.of(path, e);
    }
  }

  private static OutputFolder folderOf(Path file) {
    return new OutputFolder(Objects.requireNonNull(file.getParent()));
  }
}
