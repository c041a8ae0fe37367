package dev.rotakit.gate.rotations.driver;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Reference;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.loading.Plugins;
import dev.rotakit.internal.AlgorithmSpec;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The names that can be measured with one build, found by loading it as the forks will. */
public final class AlgorithmNames {
  private final Build build;
  private final Driver driver;
  private final Driver builtIn;
  private final Map<String, String> providers = new LinkedHashMap<>();

  public AlgorithmNames(Build build, Consumer<String> warn) {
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

  public Build build() {
    return build;
  }

  /** The algorithms of the build itself, without the built-ins that it sits beside. */
  public List<String> own() {
    return List.copyOf(providers.keySet());
  }

  public boolean owns(String algorithm) {
    return providers.containsKey(Cell.baseName(algorithm));
  }

  /** Whether this build has its own version of the contender, to set against another build's. */
  public boolean has(String algorithm) {
    return owns(algorithm) || Cell.isPreferred(algorithm);
  }

  /** A profile may name any of its algorithms. */
  public boolean serves(String algorithm) {
    return owns(algorithm) || Cell.spec(algorithm).equals(Cell.FOLLOWS_PROFILE);
  }

  /** The class that provides one of {@link #own}. */
  public String providerOf(String algorithm) {
    return providers.getOrDefault(Cell.baseName(algorithm), "");
  }

  /** Returns the normal form of a name, having checked it and its options. */
  public String resolve(String given) {
    String algorithm = AlgorithmSpec.parse(given).toString();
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
