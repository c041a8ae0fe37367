package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.loading.Plugins;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The plugins that a command runs beside the built-ins. */
public class PluginPaths {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description =
          "A plugin jar or classes folder, or a library that one needs. May be repeated, or be a class path.")
  private List<String> paths = new ArrayList<>();

  public List<String> asGiven() {
    return paths;
  }

  Build build() {
    return Build.parse(paths);
  }

  public Plugins load() {
    return Plugins.load(build());
  }
}
