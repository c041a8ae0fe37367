package dev.rotakit.gate.compare;

import com.google.common.collect.Sets;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Setup;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rows of one benchmark on one JVM, on each side. Either side may have none.
 *
 * @param variant what sets it apart, where the files have the benchmark on several
 */
record Pairing(JmhRow.Key key, String variant, List<JmhRow> base, List<JmhRow> candidate) {
  /** Ever looser, so that an update of one JDK among several is still paired with it. */
  private static final List<Function<Setup, Object>> LIKENESSES =
      List.of(
          setup -> List.of(setup.jvm(), setup.batchSize()),
          setup -> Trait.of(setup, Trait.JDK, Trait.VM_NAME, Trait.OPTIONS, Trait.BATCH_SIZE),
          setup ->
              List.of(
                  release(setup), Trait.of(setup, Trait.VM_NAME, Trait.OPTIONS, Trait.BATCH_SIZE)),
          setup -> List.of(release(setup), setup.jvm().name()),
          setup -> Trait.of(setup, Trait.OPTIONS, Trait.BATCH_SIZE),
          setup -> "the last one left on each side");

  /** Subfolders that hold repeats of one build's benchmarks, and not another build's. */
  private static final Pattern ROUND =
      Pattern.compile(
          "(?i)(?<![^/])(r|round|run|iteration|attempt|try|fork|pass|shard)?[-_ ]?\\d{1,3}/");

  /** In an order that does not depend on that of the rows. */
  static List<Pairing> of(List<JmhRow> base, List<JmhRow> candidate) {
    Map<JmhRow.Key, List<JmhRow>> before = grouped(base, JmhRow::key);
    Map<JmhRow.Key, List<JmhRow>> after = grouped(candidate, JmhRow::key);
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .flatMap(
            key ->
                byFolder(
                    key, before.getOrDefault(key, List.of()), after.getOrDefault(key, List.of())))
        .sorted(Comparator.comparing(Pairing::name))
        .toList();
  }

  /**
   * A benchmark in several subfolders is several, as in a cross-build, if the sides agree on their
   * names.
   */
  private static Stream<Pairing> byFolder(
      JmhRow.Key key, List<JmhRow> base, List<JmhRow> candidate) {
    Function<JmhRow, String> folder =
        row -> ROUND.matcher(row.file()).replaceAll("").replaceFirst("/?[^/]*$", "");
    Map<String, List<JmhRow>> before = grouped(base, folder);
    Map<String, List<JmhRow>> after = grouped(candidate, folder);
    Set<String> folders = Sets.union(before.keySet(), after.keySet());
    if (folders.size() == 1 || Collections.disjoint(before.keySet(), after.keySet())) {
      return pair(key, base, candidate);
    }
    return folders.stream()
        .flatMap(
            name ->
                pair(key, before.getOrDefault(name, List.of()), after.getOrDefault(name, List.of()))
                    .map(pairing -> pairing.in(name)));
  }

  private Pairing in(String folder) {
    return new Pairing(
        key,
        folder + (folder.isEmpty() || variant.isEmpty() ? "" : ", ") + variant,
        base,
        candidate);
  }

  private static Stream<Pairing> pair(JmhRow.Key key, List<JmhRow> base, List<JmhRow> candidate) {
    List<List<JmhRow>> before = variants(base);
    List<List<JmhRow>> after = variants(candidate);
    Set<Trait> telling = new LinkedHashSet<>(tellingTraits(before));
    telling.addAll(tellingTraits(after));
    Function<List<JmhRow>, String> variant =
        rows ->
            telling.stream()
                .map(trait -> trait.inWords(rows.get(0).setup()))
                .collect(Collectors.joining(", "));
    List<Pairing> pairings = new ArrayList<>();
    for (Function<Setup, Object> likeness : LIKENESSES) {
      Map<Object, List<List<JmhRow>>> theirs =
          grouped(after, v -> likeness.apply(v.get(0).setup()));
      grouped(before, v -> likeness.apply(v.get(0).setup()))
          .forEach(
              (look, ours) -> {
                List<List<JmhRow>> alike = theirs.getOrDefault(look, List.of());
                if (ours.size() == 1 && alike.size() == 1) {
                  pairings.add(
                      new Pairing(key, variant.apply(alike.get(0)), ours.get(0), alike.get(0)));
                  before.remove(ours.get(0));
                  after.remove(alike.get(0));
                }
              });
    }
    // Options that are new in every run, such as its number, leave several on each side.
    Function<List<JmhRow>, Object> jvm =
        rows -> Trait.of(rows.get(0).setup(), Trait.JDK, Trait.VM_NAME, Trait.BATCH_SIZE);
    Map<Object, List<List<JmhRow>>> leftOver = grouped(after, jvm);
    grouped(before, jvm)
        .forEach(
            (look, ours) -> {
              List<List<JmhRow>> alike = leftOver.getOrDefault(look, List.of());
              if (!alike.isEmpty()) {
                String name =
                    Trait.JDK.inWords(ours.get(0).get(0).setup())
                        + ", options that differ in every run";
                pairings.add(
                    new Pairing(
                        key,
                        name,
                        ours.stream().flatMap(List::stream).toList(),
                        alike.stream().flatMap(List::stream).toList()));
                before.removeAll(ours);
                after.removeAll(alike);
              }
            });
    before.forEach(rows -> pairings.add(new Pairing(key, variant.apply(rows), rows, List.of())));
    after.forEach(rows -> pairings.add(new Pairing(key, variant.apply(rows), List.of(), rows)));
    return pairings.stream();
  }

  private static List<List<JmhRow>> variants(List<JmhRow> rows) {
    return new ArrayList<>(grouped(rows, row -> LIKENESSES.get(0).apply(row.setup())).values());
  }

  private static List<Trait> tellingTraits(List<List<JmhRow>> variants) {
    return Trait.telling(variants.stream().map(rows -> rows.get(0).setup()).toList());
  }

  private static String release(Setup setup) {
    return setup.jvm().jdk().replaceFirst("\\D.*", "");
  }

  private static <K, T> Map<K, List<T>> grouped(Collection<T> all, Function<T, K> key) {
    return all.stream().collect(Collectors.groupingBy(key));
  }

  boolean isComplete() {
    return !base.isEmpty() && !candidate.isEmpty();
  }

  Stream<JmhRow> rows() {
    return Stream.concat(base.stream(), candidate.stream());
  }

  String name() {
    return new Figure(key, "", variant, false).name();
  }
}
