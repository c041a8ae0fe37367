package dev.rotakit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which rotator each type and length of array gets. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would add checks to each rotation.
final class Profile {
  /** A chain for each type, shortest first: only there does the time of the search count. */
  private record Route(long longest, Rotator rotator, @Nullable Route longer) {}

  final String origin;

  /** Up to this length, every type gets the default. */
  final int longestUntuned;

  private final Route[] routes = new Route[ArrayType.values().length];

  /** Entries whose algorithm the catalog lacks are left to {@code usual}, under one warning. */
  Profile(ProfileSource source, Catalog catalog, RotationAlgorithm usual, Consumer<String> warn) {
    origin = source.origin();
    Rotator untuned = Rotator.of(usual);
    Arrays.fill(routes, new Route(Long.MAX_VALUE, untuned, null));
    Map<String, Rotator> bySpec = new HashMap<>();
    TreeSet<String> missing = new TreeSet<>();
    long shortestTuned = Integer.MAX_VALUE;
    for (ProfileParser.Entry entry : longestFirst(new ProfileParser(source).entries())) {
      String name = RotationAlgorithms.nameIn(entry.spec());
      if (!catalog.has(name)) {
        missing.add(name);
      } else if (!entry.spec().equals(usual.name())) {
        Rotator rotator =
            bySpec.computeIfAbsent(entry.spec(), unused -> rotator(entry, source, catalog));
        long shortest = entry.type().lengthOf(entry.from());
        int type = entry.type().ordinal();
        Route tuned = new Route(entry.type().lengthOf(entry.to()) - 1, rotator, routes[type]);
        routes[type] = new Route(shortest - 1, untuned, tuned);
        shortestTuned = Math.min(shortestTuned, shortest);
      }
    }
    longestUntuned = (int) shortestTuned - 1;
    if (!missing.isEmpty()) {
      warn.accept(
          "Profile %s: no plugin provides %s, so those entries get %s"
              .formatted(origin, String.join(" or ", missing), usual.name()));
    }
  }

  private static List<ProfileParser.Entry> longestFirst(List<ProfileParser.Entry> entries) {
    return entries.stream().sorted(Comparator.comparingLong(entry -> -entry.from())).toList();
  }

  private static Rotator rotator(ProfileParser.Entry entry, ProfileSource source, Catalog catalog) {
    try {
      return Rotator.of(RotationAlgorithms.named(entry.spec(), catalog));
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw source.error(entry.line(), String.valueOf(e.getMessage()), e);
    }
  }

  Rotator choose(ArrayType type, int length) {
    Route route = routes[type.ordinal()];
    while (length > route.longest) {
      route = Objects.requireNonNull(route.longer);
    }
    return route.rotator;
  }
}
