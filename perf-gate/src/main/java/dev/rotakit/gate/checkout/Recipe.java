package dev.rotakit.gate.checkout;

import dev.rotakit.gate.io.BadInput;
import java.util.List;
import java.util.Optional;

/**
 * What the user has said of the project's build.
 *
 * @param command that of {@code --build}
 * @param wantsBenchmarks whether some option is for JMH benchmarks, which a plugin would otherwise
 *     go before
 * @param paths of {@code --benchmarks} or {@code --plugin}, as typed
 */
public record Recipe(Optional<String> command, boolean wantsBenchmarks, List<String> paths) {
  public Recipe {
    if (command.isPresent() && paths.isEmpty()) {
      throw new BadInput("--build needs --benchmarks or --plugin, to say what the command makes");
    }
  }

  boolean namesClassPath() {
    return !paths.isEmpty();
  }
}
