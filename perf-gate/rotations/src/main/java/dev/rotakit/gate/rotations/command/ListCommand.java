package dev.rotakit.gate.rotations.command;

import dev.rotakit.RawArrayRotation;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.report.Table;
import dev.rotakit.gate.rotations.loading.Plugins;
import dev.rotakit.internal.VectorUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "list",
    description =
        "List the algorithms found, with their options and origin, and say whether vectors are in use.")
public final class ListCommand implements Callable<Integer> {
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
    Plugins loaded = plugins.load();
    Map<String, String> origins = loaded.origins();
    List<Entry> entries =
        loaded.all(console::warn).stream()
            .map(
                a ->
                    new Entry(
                        a.name(),
                        answer(a, "description", a::description, ""),
                        answer(
                            a,
                            "options",
                            () -> new TreeMap<>(Map.copyOf(a.options())),
                            new TreeMap<>()),
                        origins.getOrDefault(a.name(), "built-in"),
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
    console.err().println("Vectors: " + VectorUse.here() + ".");
    return 0;
  }

  /** One provider's mistake must not hide the others. */
  private <T> T answer(RotationAlgorithm algorithm, String method, Supplier<T> call, T otherwise) {
    try {
      return Objects.requireNonNull(call.get(), "it is null");
    } catch (Throwable e) {
      console.warn(algorithm.name() + " has no usable " + method + "(): " + e);
      return otherwise;
    }
  }
}
