package dev.rotakit.gate.compare;

import dev.rotakit.gate.results.Setup;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;

/** What may set apart the rows of one benchmark, most telling first. */
enum Trait {
  JDK,
  VM_NAME,
  OPTIONS,
  BATCH_SIZE,
  VM_VERSION,
  PATH;

  /** Equal for setups that agree in these. */
  static List<Object> of(Setup setup, Trait... traits) {
    return Stream.of(traits).map(trait -> trait.in(setup)).toList();
  }

  private Object in(Setup setup) {
    return switch (this) {
      case JDK -> setup.jvm().jdk();
      case VM_NAME -> setup.jvm().name();
      case OPTIONS -> String.join(" ", setup.jvm().options().orElse(List.of()));
      case BATCH_SIZE -> setup.batchSize();
      case VM_VERSION -> setup.jvm().version();
      case PATH -> setup.jvm().path();
    };
  }

  /** For the name of a row. */
  String inWords(Setup setup) {
    Object value = in(setup);
    return switch (this) {
      case JDK -> "JDK " + value;
      case OPTIONS -> "options [" + value + "]";
      case BATCH_SIZE -> "batch size " + value;
      case VM_VERSION -> "VM " + value;
      case VM_NAME, PATH -> value.toString();
    };
  }

  /** The first few that are enough to tell these setups apart. */
  static List<Trait> telling(List<Setup> setups) {
    List<Trait> telling = new ArrayList<>();
    long told = 1;
    for (Trait trait : values()) {
      Trait[] soFar = EnumSet.range(JDK, trait).toArray(Trait[]::new);
      long now = setups.stream().map(setup -> of(setup, soFar)).distinct().count();
      if (now > told) {
        telling.add(trait);
        told = now;
      }
    }
    return telling;
  }
}
