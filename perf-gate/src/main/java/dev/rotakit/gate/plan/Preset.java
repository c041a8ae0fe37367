package dev.rotakit.gate.plan;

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
      "auto guava commons-lang memmove", "byte int long", "128B 1KiB 8KiB 64KiB 1MiB 16MiB 256MiB");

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

  public List<Long> sizes() {
    return Stream.of(sizes.split(" ")).map(Sizes::parse).toList();
  }
}
