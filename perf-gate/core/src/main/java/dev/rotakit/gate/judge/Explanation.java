package dev.rotakit.gate.judge;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.collect.Maps;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Omissible;
import dev.rotakit.gate.io.Unit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where the time or the allocation of a regressed benchmark went, by a profile of each side. It has
 * no say in the verdict.
 *
 * @param unit of every share
 * @param rises the methods, or the allocation sites, that rose most, largest rise first
 * @param calls the call tree, each call followed by those that it makes
 * @param changed the source file and line of each of its methods whose code differs
 */
public record Explanation(
    String name,
    Unit unit,
    List<Share> rises,
    List<Call> calls,
    @Omissible Map<String, String> changed) {
  /** What one method costs in an operation, on the baseline and on the candidate. */
  public record Share(String method, double before, double after) {
    public double rise() {
      return after - before;
    }
  }

  /** A method with all that it calls. The whole operation has depth 0. */
  public record Call(int depth, @JsonUnwrapped Share share) {}

  public Explanation {
    int deepest = 0;
    for (Call call : calls) {
      if (call.depth < 0 || call.depth > deepest) {
        throw new BadInput("a call's depth is from 0 to one more than that of the call before it");
      }
      deepest = call.depth + 1;
    }
  }

  public Explanation(String name, Unit unit, List<Share> rises, List<Call> calls) {
    this(name, unit, rises, calls, Map.of());
  }

  /** With those of these changed methods that it shows. */
  public Explanation marking(Map<String, String> places) {
    Set<String> shown =
        Stream.concat(rises.stream(), calls.stream().map(Call::share))
            .map(Explanation::methodOf)
            .collect(Collectors.toSet());
    return new Explanation(
        name, unit, rises, calls, new TreeMap<>(Maps.filterKeys(places, shown::contains)));
  }

  /** Such as {@code changed: Words.java:12}, or empty for a method that is the same. */
  public String markOf(Share share) {
    String place = changed.get(methodOf(share));
    return place == null ? "" : place.isEmpty() ? "changed" : "changed: " + place;
  }

  /** An allocation site is a method, a colon and a type. */
  public static String methodOf(Share share) {
    return share.method.replaceFirst(": new .*", "");
  }

  @JsonIgnore
  public boolean isAllocation() {
    return unit == Unit.BYTES;
  }
}
