package dev.rotakit;

import dev.rotakit.internal.AlgorithmSpec;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.WeakHashMap;
import java.util.stream.Collectors;

/**
 * Finds algorithms through {@link ServiceLoader}.
 *
 * <pre>{@code
 * RotationAlgorithm published = RotationAlgorithms.named("block-cycle:buffer=256:batch=32B");
 * }</pre>
 *
 * <p>Without a class loader argument, the thread's context loader is searched if it can see this
 * library, and else the library's own. If that has no such algorithm, the loaders of the calling
 * classes are searched, nearest first. A provider that cannot be loaded is skipped, logged as a
 * warning and listed by {@link #problems}. An {@link IllegalStateException} says that there is no
 * provider at all, or that two claim a name that the call needs. A provider may look up another by
 * name while it is itself being loaded.
 */
public final class RotationAlgorithms {
  static final String PROPERTY = "rotakit.algorithm";

  /** How each algorithm with options was named, since it has no way to say so itself. */
  private static final Map<RotationAlgorithm, String> SPECS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private RotationAlgorithms() {}

  /** Every algorithm, sorted by name. */
  public static List<RotationAlgorithm> all() {
    return all(scopeWith("").loader);
  }

  /** Every algorithm that the loader provides, sorted by name. */
  public static List<RotationAlgorithm> all(ClassLoader loader) {
    return catalog(loader, "").all();
  }

  /**
   * The algorithm for {@code name[:option=value]...}.
   *
   * @throws IllegalArgumentException for an unknown name or option, listing the known ones
   */
  public static RotationAlgorithm named(String spec) {
    return named(spec, scopeWith(spec).catalog(AlgorithmSpec.parse(spec).name()));
  }

  /** As {@link #named(String)}, from the given loader. */
  public static RotationAlgorithm named(String spec, ClassLoader loader) {
    return named(spec, catalog(loader, AlgorithmSpec.parse(spec).name()));
  }

  static RotationAlgorithm named(String text, Catalog catalog) {
    AlgorithmSpec spec = AlgorithmSpec.parse(text);
    RotationAlgorithm algorithm = catalog.named(spec.name());
    if (spec.pairs().isEmpty()) {
      return algorithm;
    }
    Map<String, String> known = Objects.requireNonNullElse(algorithm.options(), Map.of());
    RotationAlgorithm configured = configure(algorithm, spec.options(known.keySet()));
    if (!algorithm.equals(configured)) {
      SPECS.put(configured, spec.toString());
    }
    return configured;
  }

  /** Its name, with the options that {@link #named} gave it. */
  static String specOf(RotationAlgorithm algorithm) {
    return SPECS.getOrDefault(algorithm, algorithm.name());
  }

  /** A parser's own message, such as "For input string", would not say which option is meant. */
  private static RotationAlgorithm configure(
      RotationAlgorithm algorithm, Map<String, String> values) {
    try {
      return algorithm.withOptions(values);
    } catch (IllegalArgumentException e) {
      Map<String, String> refused = new LinkedHashMap<>(values);
      refused.entrySet().removeIf(option -> takes(algorithm, option));
      String options =
          (refused.isEmpty() ? values : refused)
              .entrySet().stream().map(Object::toString).collect(Collectors.joining(" and "));
      throw new IllegalArgumentException(
          algorithm.name() + " refuses " + options + ": " + e.getMessage(), e);
    }
  }

  private static boolean takes(RotationAlgorithm algorithm, Map.Entry<String, String> option) {
    try {
      algorithm.withOptions(Map.ofEntries(option));
      return true;
    } catch (RuntimeException e) {
      return false;
    }
  }

  /**
   * Why {@link Rotator} runs one class of this algorithm for all element types, or empty if it
   * loads a copy for each. A loop of single moves is up to ten times faster in a copy.
   */
  public static Optional<String> whyNoCopyPerType(RotationAlgorithm algorithm) {
    return SelfContainedClass.obstacle(algorithm.getClass());
  }

  /** Why providers of this loader were skipped, a line each. */
  public static List<String> problems(ClassLoader loader) {
    return Scan.of(Objects.requireNonNull(loader, "loader"), "").problems();
  }

  /** The scope that has the named algorithm or, for a blank spec, any. */
  static Scope scopeWith(String spec) {
    return Scopes.providing(AlgorithmSpec.parse(spec).name());
  }

  static RotationAlgorithm preferred(String property, Catalog catalog) {
    if (property.isBlank()) {
      return catalog.preferred();
    }
    try {
      return named(property, catalog);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("System property " + PROPERTY + ": " + e.getMessage(), e);
    }
  }

  /** A loader that is passed in is scanned afresh, since it may have gained a jar. */
  private static Catalog catalog(ClassLoader loader, String wanted) {
    return Objects.requireNonNull(loader, "loader") == Scopes.OWN.loader
        ? Scopes.OWN.catalog(wanted)
        : Catalog.scanAndWarn(loader, wanted);
  }
}
