package dev.rotakit.gate.cli;

import dev.rotakit.gate.rotation.loading.Build;
import dev.rotakit.gate.rotation.loading.Plugins;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The plugins that a command runs beside the built-ins, and the JVMs that they run in. */
final class PluginOptions {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description =
          "A plugin jar or classes folder, or a library that one needs. May be repeated, or be a class path.")
  private List<String> paths = new ArrayList<>();

  @Mixin JvmOptions jvm;

  List<String> asGiven() {
    return paths;
  }

  Build build() {
    return Build.parse(paths);
  }

  Plugins load() {
    return Plugins.load(build());
  }
}
