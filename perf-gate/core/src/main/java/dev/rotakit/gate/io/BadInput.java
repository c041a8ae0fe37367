package dev.rotakit.gate.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Something the user has to fix. Its message is all that they see, and the exit code is 2. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInput(String message) {
    super(message);
  }

  public BadInput(String message, Throwable cause) {
    super(message, cause);
  }

  /** The library's complaints about names and arguments are the user's to fix. */
  public static <T> T ifRefused(Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new BadInput(String.valueOf(e.getMessage()), e);
    }
  }

  /** File exceptions carry their reason in their type, and only a path in their message. */
  public static BadInput of(Path file, IOException cause) {
    String reason =
        cause instanceof NoSuchFileException
            ? "no such file or folder"
            : cause instanceof AccessDeniedException
                ? "permission denied"
                : cause instanceof FileAlreadyExistsException
                    ? "a file is in the way"
                    : String.valueOf(cause.getMessage());
    return new BadInput(file + ": " + reason, cause);
  }
}
