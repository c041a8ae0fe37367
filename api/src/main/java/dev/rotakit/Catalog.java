package dev.rotakit;

import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What one class loader provides: the algorithms by name, and why any were left out. */
final class Catalog {

  private final SortedMap<String, List<RotationAlgorithm>> providers = new TreeMap<>();
  private final Set<String> problems = new LinkedHashSet<>();

  /** A provider that is being created leaves the warnings to the look-up that creates it. */
  static Catalog scanAndWarn(ClassLoader loader, String wanted) {
    Catalog catalog = Scan.of(loader, wanted);
    if (!Scan.isUnderWay()) {
      for (String problem : catalog.problems) {
        warn("Skipped a provider: " + problem);
      }
    }
    return catalog;
  }

  /** A regular expression would cost the first call milliseconds. */
  private static boolean isValidName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!(c >= 'a' && c <= 'z') && !(c >= '0' && c <= '9') && c != '-') {
        return false;
      }
    }
    return !name.isEmpty() && name.charAt(0) >= 'a' && !name.endsWith("-") && !name.contains("--");
  }

  static void warn(String message) {
    System.getLogger("dev.rotakit").log(System.Logger.Level.WARNING, message);
  }

  void addProblem(String problem) {
    problems.add(problem);
  }

  void add(RotationAlgorithm algorithm) {
    try {
      String name = algorithm.name();
      if (name != null && isValidName(name)) {
        providers.putIfAbsent(name, new ArrayList<>());
        Objects.requireNonNull(providers.get(name)).add(algorithm);
      } else {
        problems.add(
            origin(algorithm)
                + " has the invalid name '"
                + name
                + "'; use lower-case letters, digits and hyphens");
      }
    } catch (Throwable e) { // A stub may throw anything.
      problems.add(origin(algorithm) + " threw from name(): " + e);
    }
  }

  boolean isEmpty() {
    return providers.isEmpty();
  }

  boolean has(String name) {
    return providers.containsKey(name);
  }

  List<String> problems() {
    return List.copyOf(problems);
  }

  List<RotationAlgorithm> all() {
    return names().stream().map(this::named).toList();
  }

  RotationAlgorithm named(String name) {
    if (!names().contains(name)) {
      throw new IllegalArgumentException(
          "Unknown algorithm '"
              + name
              + "'. Known: "
              + String.join(", ", names())
              + "."
              + skipped());
    }
    List<RotationAlgorithm> claims = providers.getOrDefault(name, List.of());
    if (claims.size() > 1) {
      throw new IllegalStateException(
          "The name '"
              + name
              + "' is claimed by "
              + claims.stream().map(Catalog::origin).collect(Collectors.joining(" and ")));
    }
    return claims.get(0);
  }

  /** Of equal priorities, the first name wins. */
  RotationAlgorithm preferred() {
    String best = names().iterator().next();
    long highest = Long.MIN_VALUE;
    for (List<RotationAlgorithm> claims : providers.values()) {
      for (RotationAlgorithm algorithm : claims) {
        long priority = priority(algorithm);
        if (priority > highest) {
          highest = priority;
          best = algorithm.name();
        }
      }
    }
    return named(best);
  }

  /** One that has none can still be named, and must not keep the others from being chosen. */
  private static long priority(RotationAlgorithm algorithm) {
    try {
      return algorithm.priority();
    } catch (Throwable e) {
      warn(origin(algorithm) + " comes last, since it threw from priority(): " + e);
      return Long.MIN_VALUE;
    }
  }

  private Set<String> names() {
    if (providers.isEmpty()) {
      throw new IllegalStateException(
          "No rotation algorithm found. Add dev.rotakit:rotakit-plugins to the class path or the module path."
              + " If it is in another class loader, call Rotator.of(RotationAlgorithms.named(\"auto\", loader))."
              + skipped());
    }
    return providers.keySet();
  }

  private String skipped() {
    return problems.isEmpty() ? "" : " Broken providers: " + String.join("; ", problems);
  }

  private static String origin(RotationAlgorithm algorithm) {
    CodeSource source = algorithm.getClass().getProtectionDomain().getCodeSource();
    return algorithm.getClass().getName() + (source == null ? "" : " in " + source.getLocation());
  }
}
