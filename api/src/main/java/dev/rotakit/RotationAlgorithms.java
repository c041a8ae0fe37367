package dev.rotakit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds algorithms through {@link ServiceLoader}.
 *
 * <pre>{@code
 * RotationAlgorithm published = RotationAlgorithms.named("block-cycle:buffer=256:batch=32B");
 * }</pre>
 *
 * <p>Without a class loader argument, the thread's context loader is searched if it can see this
 * library, and else the library's own. A provider that cannot be loaded is skipped, logged as a
 * warning and listed by {@link #problems}. An {@link IllegalStateException} says that there is no
 * provider at all, or that two claim a name that the call needs.
 */
public final class RotationAlgorithms {
  static final String PROPERTY = "rotakit.algorithm";

  /** Only our own loader's catalog is kept: keeping another would stop that loader unloading. */
  private static volatile @Nullable Catalog own;

  private RotationAlgorithms() {}

  /** Every algorithm, sorted by name. */
  public static List<RotationAlgorithm> all() {
    return all(defaultLoader());
  }

  /** Every algorithm that the loader provides, sorted by name. */
  public static List<RotationAlgorithm> all(ClassLoader loader) {
    return catalog(loader).all();
  }

  /**
   * The algorithm for {@code name[:option=value]...}.
   *
   * @throws IllegalArgumentException for an unknown name or option, listing the known ones
   */
  public static RotationAlgorithm named(String spec) {
    return named(spec, defaultLoader());
  }

  /** As {@link #named(String)}, from the given loader. */
  public static RotationAlgorithm named(String spec, ClassLoader loader) {
    List<String> parts = List.of(spec.split(":", -1));
    RotationAlgorithm algorithm = catalog(loader).named(parts.get(0).strip());
    return parts.size() == 1
        ? algorithm
        : algorithm.withOptions(options(algorithm, parts.subList(1, parts.size())));
  }

  /** Why providers of this loader were skipped, a line each. */
  public static List<String> problems(ClassLoader loader) {
    return new Catalog(Objects.requireNonNull(loader, "loader")).problems();
  }

  static RotationAlgorithm preferred(String property) {
    if (property.isBlank()) {
      return catalog(defaultLoader()).preferred();
    }
    try {
      return named(property);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("System property " + PROPERTY + ": " + e.getMessage(), e);
    }
  }

  private static Map<String, String> options(RotationAlgorithm algorithm, List<String> pairs) {
    Set<String> known = new TreeSet<>(algorithm.options().keySet());
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : pairs) {
      String[] keyAndValue = pair.split("=", 2);
      String key = keyAndValue[0].strip();
      if (!known.contains(key)) {
        throw new IllegalArgumentException(
            "Unknown option '"
                + key
                + "' of "
                + algorithm.name()
                + ". Known: "
                + (known.isEmpty() ? "none" : String.join(", ", known))
                + ".");
      }
      if (keyAndValue.length < 2 || values.put(key, keyAndValue[1].strip()) != null) {
        throw new IllegalArgumentException(
            "Give option '" + key + "' of " + algorithm.name() + " once, as " + key + "=value");
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private static Catalog catalog(ClassLoader loader) {
    boolean isOwn = Objects.requireNonNull(loader, "loader") == Sequence.class.getClassLoader();
    Catalog catalog = isOwn ? own : null;
    if (catalog == null) {
      catalog = new Catalog(loader);
      for (String problem : catalog.problems()) {
        System.getLogger("dev.rotakit")
            .log(System.Logger.Level.WARNING, "Skipped a provider: " + problem);
      }
      if (isOwn) {
        own = catalog;
      }
    }
    return catalog;
  }

  private static ClassLoader defaultLoader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context != null && seesThisLibrary(context) ? context : Sequence.class.getClassLoader();
  }

  private static boolean seesThisLibrary(ClassLoader loader) {
    try {
      return Class.forName(Sequence.class.getName(), false, loader) == Sequence.class;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
