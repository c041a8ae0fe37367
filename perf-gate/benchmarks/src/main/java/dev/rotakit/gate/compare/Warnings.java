package dev.rotakit.gate.compare;

import com.google.errorprone.annotations.FormatMethod;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.results.Setup;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What weakens a comparison without spoiling it. Each warning is told once, however many rows have
 * it.
 */
final class Warnings {
  private final Map<String, SortedSet<String>> benchmarks = new TreeMap<>();

  private Warnings() {}

  static List<String> about(List<Pairing> pairings) {
    Warnings warnings = new Warnings();
    pairings.forEach(warnings::inspect);
    return warnings.benchmarks.entrySet().stream()
        .map(
            e ->
                e.getKey()
                    + "; in "
                    + e.getValue().first()
                    + (e.getValue().size() > 1
                        ? " and " + (e.getValue().size() - 1) + " more"
                        : ""))
        .toList();
  }

  private void inspect(Pairing pairing) {
    boolean otherJdk = differ(pairing, "JDKs", setup -> setup.jvm().jdk());
    if (!differ(pairing, "VMs", setup -> setup.jvm().name()) && !otherJdk) {
      differ(pairing, "VMs", setup -> setup.jvm().version());
    }
    differ(pairing, "warm-up", Setup::warmUp);
    differ(pairing, "iteration times", Setup::iterationTime);
    differ(pairing, "versions of JMH", Setup::jmhVersion);
    if (!differ(pairing, "machines", Setup::machine)
        && !differ(pairing, "machines", Setup::system)) {
      differ(pairing, "machines", Setup::architecture);
    }
    inspectOptions(pairing);
    pairing.base().forEach(row -> inspectLosses(pairing, "baseline", row));
    pairing.candidate().forEach(row -> inspectLosses(pairing, "candidate", row));
  }

  private boolean differ(Pairing pairing, String what, Function<Setup, String> trait) {
    String before = all(pairing.base(), trait);
    String after = all(pairing.candidate(), trait);
    boolean differ = !before.isEmpty() && !after.isEmpty() && !before.equals(after);
    if (differ) {
      add(pairing, "different %s: the baseline had %s, the candidate %s", what, before, after);
    }
    return differ;
  }

  private static String all(List<JmhRow> rows, Function<Setup, String> trait) {
    return rows.stream()
        .map(row -> trait.apply(row.setup()))
        .distinct()
        .sorted()
        .collect(Collectors.joining(" and "));
  }

  /** Only those that differ are named, since the rest may be many. */
  private void inspectOptions(Pairing pairing) {
    if (pairing.rows().allMatch(row -> row.setup().jvm().options().isPresent())) {
      List<String> before = pairing.base().get(0).setup().jvm().options().orElseThrow();
      List<String> after = pairing.candidate().get(0).setup().jvm().options().orElseThrow();
      List<String> dropped = before.stream().filter(option -> !after.contains(option)).toList();
      List<String> added = after.stream().filter(option -> !before.contains(option)).toList();
      if (!dropped.isEmpty() || !added.isEmpty()) {
        add(
            pairing,
            "different JVM options: only the baseline had %s, only the candidate %s",
            dropped,
            added);
      }
    }
  }

  private void inspectLosses(Pairing pairing, String side, JmhRow row) {
    if (row.setup().isUnforked()) {
      add(
          pairing,
          "the %s ran without a fork, so what ran before it shaped its compiled code",
          side);
    }
    if (row.setup().isTable()) {
      add(
          pairing,
          "the %s is a table with no raw data, so noise between forks can pass for a change; -rf json keeps that data",
          side);
    }
    List<List<Double>> forks = row.forks();
    if (!forks.isEmpty() && forks.size() < row.setup().forks()) {
      add(pairing, "forks are missing from the %s, which ran %s", side, row.setup().forks());
    }
    int iterations = row.setup().iterations();
    if (forks.stream().anyMatch(fork -> fork.size() < iterations)) {
      add(pairing, "iterations are missing from the %s, which ran %s in a fork", side, iterations);
    }
  }

  @FormatMethod
  private void add(Pairing pairing, String warning, Object... parts) {
    benchmarks
        .computeIfAbsent(warning.formatted(parts), unused -> new TreeSet<>())
        .add(pairing.name());
  }
}
