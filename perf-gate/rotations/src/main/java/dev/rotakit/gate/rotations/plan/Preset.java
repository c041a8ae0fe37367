package dev.rotakit.gate.rotations.plan;

import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Sizes;
import java.util.List;
import java.util.stream.Stream;

/** Named sweeps, so that published figures have a short command. */
public enum Preset {
  /** The experiment of Blomer and Bux. */
  PAPER(
      "block-cycle:buffer=256:batch=32B block-cycle block-swap trinity buffered-trinity triple-reverse buffered-triple-reverse jdk-collections memmove",
      "byte short int long record16",
      "1KiB 16KiB 256KiB 4MiB 64MiB"),
  /** The preferred algorithm against its peers. */
  PEERS(
      "auto guava commons-lang copy-idiom memmove",
      "byte int long",
      "1KiB 8KiB 64KiB 256KiB 1MiB 4MiB 16MiB 256MiB"),
  /** The same on the few elements that merges and insertions rotate. */
  SMALL(
      "auto guava commons-lang copy-idiom",
      "boolean byte char short int long float double object",
      "2 4 7 8 10 16 32 64 128"),
  /** The same on the JDK's lists. */
  LISTS(
      "auto collections-rotate",
      "array-list as-list linked-list",
      "2 4 7 8 16 64 1024 16384 262144");

  private final String algorithms;
  private final String types;
  private final String sizes;

  Preset(String algorithms, String types, String sizes) {
    this.algorithms = algorithms;
    this.types = types;
    this.sizes = sizes;
  }

  public List<String> algorithms() {
    return List.of(algorithms.split(" "));
  }

  public List<ElementType> types() {
    return Stream.of(types.split(" ")).map(ElementType::parse).toList();
  }

  /** In bytes. Above, a size without a unit is a number of elements. */
  public List<Long> sizes(ElementType type) {
    return Stream.of(sizes.split(" "))
        .map(size -> Sizes.parse(size) * (size.endsWith("B") ? 1 : type.bytes))
        .toList();
  }
}
