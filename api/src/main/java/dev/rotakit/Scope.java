package dev.rotakit;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What one class loader has answered so far. {@link Scopes} lets it die with that loader. */
final class Scope {
  private record Preference(String property, Rotator rotator) {}

  final ClassLoader loader;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Catalog catalog;
  private volatile @Nullable Preference preference;

  Scope(ClassLoader loader) {
    this.loader = loader;
  }

  /** The name is the one that the caller wants, if it wants just one. */
  Catalog catalog(String wanted) {
    Catalog known = catalog;
    return known != null ? known : rescan(wanted);
  }

  /** Whether it has this algorithm or, for an empty name, any. */
  boolean provides(String name) {
    return name.isEmpty() ? !catalog(name).isEmpty() : catalog(name).has(name);
  }

  Catalog rescan(String wanted) {
    Catalog scanned = Catalog.scanAndWarn(loader, wanted);
    if (!Scan.isUnderWay()) { // Else it may be only a part.
      catalog = scanned;
    }
    return scanned;
  }

  /** Null unless it was looked up under this value of the system property. */
  @Nullable Rotator knownPreference(String property) {
    Preference known = preference;
    return known != null && known.property.equals(property) ? known.rotator : null;
  }

  Rotator preferred(String property) {
    Rotator rotator = knownPreference(property);
    if (rotator == null) {
      rotator = lookUp(property);
      preference = new Preference(property, rotator);
    }
    return rotator;
  }

  private Rotator lookUp(String property) {
    if (Scan.isUnderWay()) {
      throw new IllegalStateException(
          "a provider called Rotator.preferred() while it was being loaded, and may be the preferred"
              + " one itself; name the algorithm that it needs, as in Rotator.named(\"auto\")");
    }
    RotationAlgorithm usual = RotationAlgorithms.preferred(property, catalog(""));
    ProfileSource source = property.isBlank() ? ProfileSource.find(loader, this) : null;
    return source == null
        ? Rotator.of(usual)
        : new Profile(source, catalog(""), usual, this).follower();
  }

  /** Several threads may make the first call at once. */
  void warnOnce(String message) {
    if (warned.add(message)) {
      Catalog.warn(message);
    }
  }
}
