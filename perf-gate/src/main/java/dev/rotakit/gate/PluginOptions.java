package dev.rotakit.gate;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.plan.Cell;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The plugins that a command runs in this process, beside the built-ins. */
final class PluginOptions {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A plugin jar or classes folder. May be repeated.")
  private List<Path> paths = new ArrayList<>();

  private @Nullable ClassLoader loader;

  Build build() {
    return Build.checked(paths);
  }

  ClassLoader loader() {
    if (loader == null) {
      ClassLoader own = getClass().getClassLoader();
      loader = paths.isEmpty() ? own : new URLClassLoader(build().urls(), own);
    }
    return loader;
  }

  /** Every algorithm that loads. Those that do not are reported and passed over. */
  List<RotationAlgorithm> all(Console console) {
    RotationAlgorithms.problems(loader()).stream().map(Contenders::plainly).forEach(console::warn);
    return Contenders.lookUp(() -> RotationAlgorithms.all(loader()));
  }

  RotationAlgorithm named(String spec) {
    return Contenders.lookUp(() -> RotationAlgorithms.named(Cell.normalize(spec), loader()));
  }
}
