package dev.rotakit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** The arrays that go to another algorithm than the default, by type and length. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would add checks to each rotation.
final class Profile {
  private record Route(long shortest, long longest, Rotator rotator) {}

  final String origin;

  /** For each type, shortest first: the time of the search counts only for those. */
  private final Route[][] routes = new Route[ArrayType.values().length][];

  private Profile(String origin, Map<ArrayType, List<Route>> byType) {
    this.origin = origin;
    for (ArrayType type : ArrayType.values()) {
      routes[type.ordinal()] =
          byType.getOrDefault(type, List.of()).stream()
              .sorted(Comparator.comparingLong(Route::shortest))
              .toArray(Route[]::new);
    }
  }

  /** Entries whose algorithm the catalog lacks are left to {@code usual}, under one warning. */
  static Profile of(
      ProfileSource source, Catalog catalog, RotationAlgorithm usual, Consumer<String> warn) {
    Map<ArrayType, List<Route>> byType = new HashMap<>();
    Map<String, Rotator> bySpec = new HashMap<>();
    Set<String> missing = new TreeSet<>();
    for (ProfileParser.Entry entry : new ProfileParser(source).entries()) {
      String name = RotationAlgorithms.nameIn(entry.spec());
      if (!catalog.has(name)) {
        missing.add(name);
      } else if (!entry.spec().equals(usual.name())) {
        ArrayType type = entry.type();
        Rotator rotator =
            bySpec.computeIfAbsent(entry.spec(), unused -> rotator(entry, source, catalog));
        byType
            .computeIfAbsent(type, unused -> new ArrayList<>())
            .add(new Route(type.lengthOf(entry.from()), type.lengthOf(entry.to()) - 1, rotator));
      }
    }
    if (!missing.isEmpty()) {
      warn.accept(
          "Profile %s: no plugin provides %s, so those entries get %s"
              .formatted(source.origin(), String.join(" or ", missing), usual.name()));
    }
    return new Profile(source.origin(), byType);
  }

  private static Rotator rotator(ProfileParser.Entry entry, ProfileSource source, Catalog catalog) {
    try {
      return Rotator.of(RotationAlgorithms.named(entry.spec(), catalog));
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw source.error(entry.line(), String.valueOf(e.getMessage()), e);
    }
  }

  Rotator choose(ArrayType type, int length, Rotator usual) {
    for (Route route : routes[type.ordinal()]) {
      if (length <= route.longest) {
        return length >= route.shortest ? route.rotator : usual;
      }
    }
    return usual;
  }
}
