package dev.rotakit.gate.rotations.loading;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.gate.io.BadInput;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A build's plugins, loaded into this process beside the built-ins. */
public record Plugins(Build build, PluginLoader loader) {
  public static Plugins load(Build build) {
    return new Plugins(build, PluginLoader.sharingOurApi(build));
  }

  /** Every algorithm that loads. Those that do not are reported and passed over. */
  public List<RotationAlgorithm> all(Consumer<String> warn) {
    loading(() -> RotationAlgorithms.problems(loader)).stream().map(Plugins::plainly).forEach(warn);
    return loading(() -> RotationAlgorithms.all(loader));
  }

  public RotationAlgorithm named(String spec) {
    return loading(() -> RotationAlgorithms.named(spec, loader));
  }

  private <T> T loading(Supplier<T> call) {
    return BadInput.ifRefused(() -> ContextLoader.during(loader, call));
  }

  /** One of the build's provider classes, whatever it calls itself. */
  public RotationAlgorithm create(String provider) {
    return ContextLoader.during(
        loader,
        () -> {
          try {
            return (RotationAlgorithm) Objects.requireNonNull(loader.instantiate(provider));
          } catch (ReflectiveOperationException e) {
            throw new LinkageError(provider, e);
          }
        });
  }

  /** The first plugin path that provides each algorithm, by its name. */
  public Map<String, String> origins() {
    Map<String, String> origins = new HashMap<>();
    for (Path path : build.paths()) {
      for (String provider : new Build(List.of(path)).providerClasses()) {
        try {
          origins.putIfAbsent(create(provider).name(), path.toString());
        } catch (RuntimeException | Error e) {
          // It is not listed, and all() says why.
        }
      }
    }
    return origins;
  }

  public static String plainly(String problem) {
    return (problem.contains(UnsupportedClassVersionError.class.getName())
            ? "a provider was built for a newer Java than this one ("
                + Runtime.version().feature()
                + "): "
            : problem.contains(NoClassDefFoundError.class.getName())
                ? "a provider was skipped for a missing dependency: "
                : "a provider was skipped: ")
        + problem;
  }
}
