package dev.rotakit.gate.measure;

import dev.rotakit.gate.fork.Driver;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Reference;
import dev.rotakit.gate.plan.Roster;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A build's names, found by loading it as the forks will. */
public final class LoadedRoster implements Roster {
  private final Build build;
  private final Driver driver;
  private final Driver builtIn;
  private final Map<String, String> providers = new LinkedHashMap<>();

  public LoadedRoster(Build build, Consumer<String> warn) {
    this.build = build;
    boolean isBuiltIn = build.equals(Build.BUILT_IN);
    this.driver = Driver.of(build);
    this.builtIn = isBuiltIn ? driver : Driver.of(Build.BUILT_IN);
    driver.problems().forEach(problem -> warn.accept(Plugins.plainly(problem)));
    providers.putAll(BadInput.ifRefused(driver::names));
    if (!isBuiltIn) {
      // What a factory provides has a class that nothing lists.
      Set<String> listed = build.providerClasses();
      Set<String> ours = builtIn.names().keySet();
      providers
          .entrySet()
          .removeIf(found -> !listed.contains(found.getValue()) && ours.contains(found.getKey()));
    }
    if (providers.isEmpty()) {
      throw new BadInput(build + " has no provider that loads");
    }
    own().stream()
        .filter(name -> Reference.find(name).isPresent())
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInput(
                  build + " uses the name '" + name + "', which belongs to a reference");
            });
  }

  @Override
  public Build build() {
    return build;
  }

  @Override
  public List<String> own() {
    return List.copyOf(providers.keySet());
  }

  @Override
  public String providerOf(String algorithm) {
    return providers.getOrDefault(Cell.baseName(algorithm), "");
  }

  @Override
  public String resolve(String given) {
    String algorithm = Cell.normalize(given);
    String spec = Cell.spec(algorithm);
    boolean onlyBuiltIn = !owns(algorithm) && builtIn.names().containsKey(Cell.baseName(algorithm));
    try {
      (onlyBuiltIn ? builtIn : driver).rotation(spec, ElementType.INT.toString());
    } catch (IllegalArgumentException e) {
      throw new BadInput(
          e.getMessage()
              + (onlyBuiltIn || owns(algorithm)
                  ? ""
                  : " References: " + Arrays.toString(Reference.values())),
          e);
    }
    return algorithm;
  }
}
