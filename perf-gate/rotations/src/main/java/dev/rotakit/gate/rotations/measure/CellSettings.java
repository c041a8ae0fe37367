package dev.rotakit.gate.rotations.measure;

import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.run.Machine;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/**
 * What the user chose for every fork of a run.
 *
 * @param timeout for one step of one cell
 */
public record CellSettings(long seed, Optional<Duration> timeout, List<String> jvmArgs) {
  private static final Pattern HEAP_OPTION =
      Pattern.compile("-Xm[sx].*|-XX:(Max|Min|Initial)(HeapSize|RAM).*");

  private static final Pattern EXCLUSIVE_OPTION = Pattern.compile("agent|port=|Xlog|FlightRecord");

  /**
   * Pages are touched at the start, or a short fork would time allocation as page faults. The JIT
   * holds up its caller, so both sides are compiled after the same calls and not as its queue
   * allows.
   */
  List<String> forTiming(List<Cell> inputs) {
    return jvmArgsFor(inputs, List.of("-XX:+AlwaysPreTouch", "-Xbatch"));
  }

  List<String> forInspecting(Cell largest) {
    return jvmArgsFor(List.of(largest), List.of());
  }

  /** The user's options come last, and so win. */
  private List<String> jvmArgsFor(List<Cell> inputs, List<String> ours) {
    List<String> args = new ArrayList<>(ours);
    if (jvmArgs.stream().noneMatch(HEAP_OPTION.asMatchPredicate())) {
      long heap = Memory.heapBytes(inputs) >> 20;
      args.addAll(List.of("-Xms" + heap + "m", "-Xmx" + heap + "m"));
    }
    args.addAll(jvmArgs);
    return args;
  }

  /**
   * Two if there is room. An option that sets the heap, or may open a port or a file, allows one.
   */
  int forksAtOnce(List<Cell> inputs) {
    boolean fit =
        Runtime.getRuntime().availableProcessors() > 1
            && Memory.heapBytes(inputs) <= Machine.memoryBytes() / 6;
    return fit
            && jvmArgs.stream()
                .noneMatch(HEAP_OPTION.asMatchPredicate().or(EXCLUSIVE_OPTION.asPredicate()))
        ? 2
        : 1;
  }

  /** With other shifts for each fork, and options that override the user's. */
  public CellSettings fresh(int fork, List<String> overrides) {
    List<String> args = new ArrayList<>(jvmArgs);
    args.addAll(overrides);
    return new CellSettings(new SplittableRandom(seed + fork).nextLong(), timeout, args);
  }

  /** About options of this JVM that look as if they were meant for the forks. */
  public Optional<String> warning() {
    String inherited = System.getenv("JAVA_TOOL_OPTIONS") + " " + System.getenv("JDK_JAVA_OPTIONS");
    List<String> dropped =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(option -> jvmArgs.isEmpty() && option.matches("-XX:.*|--(add|enable)-.*"))
            .filter(option -> !inherited.contains(option.replaceFirst(".*=", "")))
            .toList();
    return dropped.isEmpty()
        ? Optional.empty()
        : Optional.of("the forks do not get " + String.join(" ", dropped) + "; use --jvm-args");
  }

  /** A slow algorithm on a large array needs about a second for each MiB. */
  static Duration usualTimeout(long bytes) {
    return Duration.ofSeconds(30 + 2 * (bytes >> 20));
  }
}
