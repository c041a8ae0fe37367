package dev.rotakit;

import dev.rotakit.internal.AlgorithmSpec;
import dev.rotakit.internal.ArrayType;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Which algorithm each type and length of array gets. It becomes a chain of rotators, since at 1
 * KiB a few more loads, or a call that is not inlined, would cost more than tuning gains.
 */
final class Profile {
  private final ProfileSource source;
  private final RotationAlgorithm usual;

  /** For each type, the algorithms by the longest length that they get. */
  private final Map<ArrayType, NavigableMap<Integer, RotationAlgorithm>> byType =
      new EnumMap<>(ArrayType.class);

  /** Entries whose algorithm the catalog lacks are left to {@code usual}, under one warning. */
  Profile(ProfileSource source, Catalog catalog, RotationAlgorithm usual, Scope scope) {
    this.source = source;
    this.usual = usual;
    Map<String, RotationAlgorithm> bySpec = new HashMap<>();
    TreeSet<String> missing = new TreeSet<>();
    for (ProfileParser.Entry entry : new ProfileParser(source).entries()) {
      String name = AlgorithmSpec.parse(entry.spec()).name();
      if (!catalog.has(name)) {
        missing.add(name);
      } else if (!entry.spec().equals(usual.name())) {
        add(entry, bySpec.computeIfAbsent(entry.spec(), unused -> algorithm(entry, catalog)));
      }
    }
    if (!missing.isEmpty()) {
      scope.warnOnce(
          "Profile %s: no plugin provides %s, so those entries get %s"
              .formatted(source.origin(), String.join(" or ", missing), usual.name()));
    }
  }

  private RotationAlgorithm algorithm(ProfileParser.Entry entry, Catalog catalog) {
    try {
      return RotationAlgorithms.named(entry.spec(), catalog);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw source.error(entry.line(), String.valueOf(e.getMessage()), e);
    }
  }

  private void add(ProfileParser.Entry entry, RotationAlgorithm algorithm) {
    int below = entry.type().longestUnder(entry.from());
    int longest = entry.type().longestUnder(entry.to());
    if (below < longest) {
      of(entry.type()).putIfAbsent(below, usual);
      of(entry.type()).put(longest, algorithm);
    }
  }

  private NavigableMap<Integer, RotationAlgorithm> of(ArrayType type) {
    return byType.computeIfAbsent(type, unused -> new TreeMap<>(Map.of(Integer.MAX_VALUE, usual)));
  }

  /** The default, which hands longer arrays down a chain of rotators for their type. */
  Rotator follower() {
    ArrayType[] types = ArrayType.values();
    int untuned = Arrays.stream(types).mapToInt(type -> of(type).firstKey()).min().orElseThrow();
    Rotator[] chains = new Rotator[types.length];
    Arrays.setAll(chains, i -> chain(of(types[i]).tailMap(untuned, false)));
    return new Rotator(usual, source.origin(), untuned, chains);
  }

  private Rotator chain(NavigableMap<Integer, RotationAlgorithm> links) {
    Rotator next = Rotator.of(usual);
    for (Map.Entry<Integer, RotationAlgorithm> link : links.descendingMap().entrySet()) {
      Rotator[] longer = new Rotator[ArrayType.values().length];
      Arrays.fill(longer, next);
      next = new Rotator(link.getValue(), source.origin(), link.getKey(), longer);
    }
    return next;
  }
}
