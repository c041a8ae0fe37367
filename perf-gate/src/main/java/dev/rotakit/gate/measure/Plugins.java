package dev.rotakit.gate.measure;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.plan.Cell;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A build's plugins, loaded into this process beside the built-ins. */
public record Plugins(Build build, ClassLoader loader) {
  public static Plugins load(Build build) {
    ClassLoader own = Plugins.class.getClassLoader();
    return new Plugins(
        build, build.paths().isEmpty() ? own : new URLClassLoader(build.urls(), own));
  }

  /** Every algorithm that loads. Those that do not are reported and passed over. */
  public List<RotationAlgorithm> all(Consumer<String> warn) {
    RotationAlgorithms.problems(loader).stream().map(Plugins::plainly).forEach(warn);
    return BadInput.ifRefused(() -> RotationAlgorithms.all(loader));
  }

  public RotationAlgorithm named(String spec) {
    return BadInput.ifRefused(() -> RotationAlgorithms.named(Cell.normalize(spec), loader));
  }

  /** The first plugin path that lists each provider class. */
  public Map<String, String> origins() {
    Map<String, String> origins = new HashMap<>();
    for (Path path : build.paths()) {
      new Build(List.of(path))
          .providerClasses()
          .forEach(name -> origins.putIfAbsent(name, path.toString()));
    }
    return origins;
  }

  static String plainly(String problem) {
    return (problem.contains(UnsupportedClassVersionError.class.getName())
            ? "a provider was built for a newer Java than this one ("
                + Runtime.version().feature()
                + "): "
            : "a provider was skipped: ")
        + problem;
  }
}
