package dev.rotakit.gate;

import dev.rotakit.gate.fork.Driver;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Reference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The names that can be measured with one build, which is loaded as the forks will load it. */
final class Contenders {
  private final Build build;
  private final Driver driver;
  private final Driver builtIn;
  private final List<String> own;

  Contenders(Build build, Console console) {
    this.build = build;
    this.driver = Driver.of(build);
    this.builtIn = isBuiltIn() ? driver : Driver.of(Build.BUILT_IN);
    driver.problems().forEach(problem -> console.warn(plainly(problem)));
    Map<String, String> names = new LinkedHashMap<>(lookUp(driver::names));
    if (!isBuiltIn()) {
      names.keySet().retainAll(build.providerClasses());
    }
    own = List.copyOf(names.values());
    if (own.isEmpty()) {
      throw new BadInput(build + " has no provider that loads");
    }
    own.stream()
        .filter(name -> Reference.find(name).isPresent())
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInput(
                  build + " uses the name '" + name + "', which belongs to a reference");
            });
  }

  /** The library's complaints about names are the user's to fix. */
  static <T> T lookUp(Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new BadInput(String.valueOf(e.getMessage()), e);
    }
  }

  static String plainly(String problem) {
    return (problem.contains(UnsupportedClassVersionError.class.getName())
            ? "a provider was built for a newer Java than this one ("
                + Runtime.version().feature()
                + "): "
            : "a provider was skipped: ")
        + problem;
  }

  /** The algorithms of the build itself, without the built-ins that it sits beside. */
  List<String> own() {
    return own;
  }

  boolean isBuiltIn() {
    return build.equals(Build.BUILT_IN);
  }

  boolean owns(String algorithm) {
    return own.contains(Cell.baseName(algorithm));
  }

  Build buildOf(String algorithm) {
    return owns(algorithm) ? build : Build.BUILT_IN;
  }

  /** Returns the normal form of a name, having checked it and its options. */
  String resolve(String given) {
    String algorithm = Cell.normalize(given);
    String spec = Cell.spec(algorithm);
    boolean onlyBuiltIn =
        !owns(algorithm) && builtIn.names().containsValue(Cell.baseName(algorithm));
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
