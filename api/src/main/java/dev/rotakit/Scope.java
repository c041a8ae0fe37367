package dev.rotakit;

import org.jspecify.annotations.Nullable;

/** What one class loader has answered so far. {@link Scopes} lets it die with that loader. */
final class Scope {
  private record Preference(String property, Rotator rotator) {}

  final ClassLoader loader;
  private volatile @Nullable Catalog catalog;
  private volatile @Nullable Preference preference;

  Scope(ClassLoader loader) {
    this.loader = loader;
  }

  Catalog catalog() {
    Catalog known = catalog;
    return known != null ? known : rescan();
  }

  Catalog rescan() {
    Catalog scanned = Catalog.scanAndWarn(loader);
    catalog = scanned;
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
      rotator = Rotator.of(RotationAlgorithms.preferred(property, catalog()));
      preference = new Preference(property, rotator);
    }
    return rotator;
  }
}
