package dev.rotakit.gate;

import dev.rotakit.RawArrayRotation;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.report.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "List the algorithms found, with their options and origin.")
final class ListCommand implements Callable<Integer> {
  private record Entry(
      String name,
      String description,
      Map<String, String> options,
      String origin,
      boolean rawArrayPath) {}

  @Mixin private PluginOptions plugins;
  @Mixin private Console console;

  @Override
  public Integer call() {
    Map<String, String> origins = origins();
    List<Entry> entries =
        plugins.all(console).stream()
            .map(
                a ->
                    new Entry(
                        a.name(),
                        a.description(),
                        new TreeMap<>(a.options()),
                        origins.getOrDefault(a.getClass().getName(), "built-in"),
                        a instanceof RawArrayRotation))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (Entry entry : entries) {
      rows.add(
          List.of(
              entry.name,
              entry.origin,
              entry.description + (entry.rawArrayPath ? " (has a raw-array path)" : "")));
      entry.options.forEach(
          (option, meaning) -> rows.add(List.of("  :" + option + "=", "", meaning)));
    }
    console.print(
        new Table(List.of("algorithm", "origin", "description"), rows).text(),
        JsonFile.format(entries));
    return 0;
  }

  /** The first plugin path that lists each provider class. */
  private Map<String, String> origins() {
    Map<String, String> origins = new HashMap<>();
    for (Path path : plugins.build().paths()) {
      new Build(List.of(path))
          .providerClasses()
          .forEach(name -> origins.putIfAbsent(name, path.toString()));
    }
    return origins;
  }
}
