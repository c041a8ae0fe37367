package dev.rotakit.gate.judge;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.rotakit.gate.io.Names;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * A method that is new or differs in the candidate.
 *
 * @param name as a stack trace has it
 * @param place its source file and line, as far as its class tells
 */
public record ChangedMethod(
    @JsonProperty("method") String name, String place, ChangedMethod.RunBy runBy) {
  /** The gravest of the timed benchmarks that were seen to run it. */
  public enum RunBy {
    NONE,
    TIMED,
    REGRESSED;

    @JsonValue
    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** Of shards, each of which knows only its own benchmarks. Overloads may share name and place. */
  static List<ChangedMethod> merge(Stream<List<ChangedMethod>> shards) {
    Map<List<Object>, ChangedMethod> all = new LinkedHashMap<>();
    shards.forEach(
        methods -> {
          Multiset<String> alike = HashMultiset.create();
          for (ChangedMethod each : methods) {
            all.merge(
                List.of(each.name, each.place, alike.add(each.name + each.place, 1)),
                each,
                BinaryOperator.maxBy(Comparator.comparing(ChangedMethod::runBy)));
          }
        });
    return List.copyOf(all.values());
  }
}
