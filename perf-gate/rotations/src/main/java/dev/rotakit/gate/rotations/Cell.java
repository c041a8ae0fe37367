package dev.rotakit.gate.rotations;

import com.google.common.collect.ImmutableMap;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.internal.AlgorithmSpec;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** One thing to time: a contender on an array of some type and size. */
public record Cell(String algorithm, ElementType type, long bytes, Split split)
    implements Subject, Serializable {
  /** After a name, asks for a JVM that has not rotated the other element types. */
  public static final String ONE_TYPE = "@one-type";

  /** The contender that is {@code Rotator.preferred()}, looked up once. */
  public static final String FOLLOWS_PROFILE = "auto@profile";

  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** A pass of large rotations takes long, so it has fewer. */
  private static final long BYTES_PER_PASS = 64L << 20;

  public Cell {
    if (!isWhole(type, bytes)) {
      throw new BadInput(
          Sizes.format(bytes) + " is not a whole number of at least two " + type + " elements");
    }
    if (!fits(type, bytes)) {
      throw new BadInput(
          Sizes.format(bytes)
              + " of "
              + type
              + " cannot fit in memory: that is past the longest Java array");
    }
  }

  public static boolean fits(ElementType type, long bytes) {
    return isWhole(type, bytes) && bytes / type.bytes * type.stride <= LONGEST_ARRAY;
  }

  private static boolean isWhole(ElementType type, long bytes) {
    return bytes % type.bytes == 0 && bytes / type.bytes >= 2;
  }

  public static List<Cell> product(
      List<String> algorithms, List<ElementType> types, List<Long> sizes, List<Split> splits) {
    Set<Cell> cells = new LinkedHashSet<>();
    for (ElementType type : types) {
      for (long bytes : sizes) {
        for (Split split : splits) {
          algorithms.forEach(algorithm -> cells.add(new Cell(algorithm, type, bytes, split)));
        }
      }
    }
    return List.copyOf(cells);
  }

  /** From the name that {@code verdict.json} stores. Empty if that is no cell's. */
  public static Optional<Cell> parse(String name) {
    String[] words = name.split(" ", -1);
    return words.length < 3 || words.length > 4
        ? Optional.empty()
        : parse(words[0], words[1], words[2], words.length == 3 ? "uniform" : words[3]);
  }

  /** Empty for a finding on a whole algorithm, or on a JMH benchmark. */
  public static Optional<Cell> of(Finding finding) {
    return finding.subject() instanceof Cell cell ? Optional.of(cell) : Optional.empty();
  }

  /** The cell of a row that has our {@link #params}. */
  public static Optional<Cell> of(JmhRow.Key row) {
    UnaryOperator<String> param = name -> row.params().getOrDefault(name, "");
    return Optional.ofNullable(row.params().get("algorithm"))
        .flatMap(
            name -> parse(name, param.apply("type"), param.apply("bytes"), param.apply("split")));
  }

  private static Optional<Cell> parse(String algorithm, String type, String size, String split) {
    try {
      return Optional.of(
          new Cell(algorithm, ElementType.parse(type), Sizes.parse(size), Split.parse(split)));
    } catch (BadInput e) {
      return Optional.empty();
    }
  }

  /** As JMH parameters, in the order of {@code results.json}. */
  public ImmutableMap<String, String> params() {
    return ImmutableMap.of(
        "algorithm",
        algorithm,
        "type",
        type.toString(),
        "bytes",
        Long.toString(bytes),
        "split",
        split.toString());
  }

  /** The name and options, as the library takes them. */
  public static String spec(String algorithm) {
    return algorithm.replace(ONE_TYPE, "");
  }

  /** Whether the library knows the contender by this name, as it does not know a reference. */
  public static boolean isAlgorithm(String spec) {
    return !spec.equals(FOLLOWS_PROFILE) && Reference.find(spec).isEmpty();
  }

  /** Whether it is whatever {@code Rotator.preferred()} chooses, which every build has. */
  public static boolean isPreferred(String algorithm) {
    return List.of(FOLLOWS_PROFILE, Reference.ONE_LINER.toString()).contains(spec(algorithm));
  }

  public static String baseName(String algorithm) {
    return AlgorithmSpec.parse(spec(algorithm)).name();
  }

  public Cell with(String otherAlgorithm) {
    return new Cell(otherAlgorithm, type, bytes, split);
  }

  public int length() {
    return (int) (bytes / type.bytes);
  }

  /** The shifts of one timed pass. */
  public int[] shifts(long seed) {
    long fitting = Math.min(split.longestCycle(), BYTES_PER_PASS / bytes);
    return split.shifts(length(), (int) Math.max(split.isSpread() ? 8 : 1, fitting), seed);
  }

  @Override
  public String kind() {
    return "cell";
  }

  @Override
  public String toString() {
    return title();
  }

  @Override
  public String title() {
    return algorithm
        + " "
        + type
        + " "
        + Sizes.format(bytes)
        + (split == Split.UNIFORM ? "" : " " + split);
  }
}
