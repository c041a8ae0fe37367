package dev.rotakit.gate.benchmarks.list;

import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.results.JmhRow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.util.Utils;

/**
 * One benchmark in one mode with one value for each parameter, as its annotations and the user's
 * options define it.
 *
 * @param members the methods of a group, or none
 * @param warmUp as annotated, as is the measurement
 */
public record ListedBenchmark(
    JmhRow.Key key,
    List<String> members,
    int batchSize,
    JmhJvmArgs jvmArgs,
    IterationChoice warmUp,
    IterationChoice measurement,
    Optional<Duration> timeout,
    Features features) {
  /** {@code Threads.HALF_MAX}, which came after JMH 1.37. */
  private static final int HALF_OF_THE_PROCESSORS = -2;

  /** One whose annotations set none of the rest. */
  public static ListedBenchmark plain(JmhRow.Key key) {
    IterationChoice open = new IterationChoice(Optional.empty(), Optional.empty());
    return new ListedBenchmark(
        key, List.of(), 1, JmhJvmArgs.NONE, open, open, Optional.empty(), Features.NONE);
  }

  /** An option wins over an annotation, as in JMH. The options include those of the build. */
  static List<ListedBenchmark> allOf(
      BenchmarkListEntry entry,
      GeneratedClass generated,
      JmhArgs args,
      JmhArgs ofTheBuild,
      List<String> hostOptions) {
    CommandLineOptions options = args.options();
    List<String> labels = List.copyOf(entry.getThreadGroupLabels().orElse(List.of()));
    List<ListedBenchmark> all = new ArrayList<>();
    for (Mode mode : modes(entry, options)) {
      Features features = generated.features(mode, labels);
      for (SortedMap<String, String> params : params(entry, options)) {
        all.add(
            new ListedBenchmark(
                new JmhRow.Key(
                    entry.getUsername(), mode.shortLabel(), threads(entry, options), params),
                labels.size() > 1 ? labels : List.of(),
                options.getMeasurementBatchSize().orElse(entry.getMeasurementBatchSize().orElse(1)),
                JmhJvmArgs.of(entry, options, hostOptions),
                ofTheBuild
                    .warmUp()
                    .or(IterationChoice.of(entry.getWarmupIterations(), entry.getWarmupTime())),
                ofTheBuild
                    .measurement()
                    .or(
                        IterationChoice.of(
                            entry.getMeasurementIterations(), entry.getMeasurementTime())),
                JmhArgs.plain(options.getTimeout().orAnother(entry.getTimeout()))
                    .map(JmhArgs::duration),
                features));
      }
    }
    return all;
  }

  private static Collection<Mode> modes(BenchmarkListEntry entry, Options options) {
    Collection<Mode> modes =
        options.getBenchModes().isEmpty() ? List.of(entry.getMode()) : options.getBenchModes();
    return modes.contains(Mode.All) ? EnumSet.complementOf(EnumSet.of(Mode.All)) : modes;
  }

  private static int threads(BenchmarkListEntry entry, Options options) {
    int wanted = options.getThreads().orElse(entry.getThreads().orElse(1));
    int inAGroup = IntStream.of(options.getThreadGroups().orElse(entry.getThreadGroups())).sum();
    int processors = Runtime.getRuntime().availableProcessors();
    return Utils.roundUp(
        switch (wanted) {
          case Threads.MAX -> processors;
          case HALF_OF_THE_PROCESSORS -> (processors + 1) / 2;
          default -> wanted;
        },
        inAGroup);
  }

  private static List<SortedMap<String, String>> params(BenchmarkListEntry entry, Options options) {
    List<SortedMap<String, String>> combinations = List.of(new TreeMap<>());
    for (Map.Entry<String, String[]> param :
        new TreeMap<>(entry.getParams().orElse(Map.of())).entrySet()) {
      Collection<String> values =
          options.getParameter(param.getKey()).orElse(List.of(param.getValue()));
      if (values.isEmpty()) {
        throw new BadInput(
            "%s has no value for its parameter; give one with --jmh-args=\"-p %s=VALUE\""
                .formatted(entry.getUsername(), param.getKey()));
      }
      List<SortedMap<String, String>> longer = new ArrayList<>();
      for (SortedMap<String, String> combination : combinations) {
        for (String value : values) {
          SortedMap<String, String> next = new TreeMap<>(combination);
          next.put(param.getKey(), value);
          longer.add(next);
        }
      }
      combinations = longer;
    }
    return combinations;
  }

  public boolean is(Mode mode) {
    return key.mode().equals(mode.shortLabel());
  }

  ListedBenchmark with(JmhJvmArgs other) {
    return new ListedBenchmark(
        key, members, batchSize, other, warmUp, measurement, timeout, features);
  }

  /**
   * In these modes a batch only divides JMH's count of calls, which it then rounds down. So forks
   * count calls, and the gate divides.
   */
  public boolean countsCalls() {
    return (is(Mode.Throughput) || is(Mode.AverageTime)) && !features.readsIterationParams();
  }

  /** The iterations that plain JMH would run with these options. */
  public Phases written(JmhArgs args) {
    Phases usual =
        is(Mode.SingleShotTime)
            ? new Phases(
                new Iterations(Defaults.WARMUP_ITERATIONS_SINGLESHOT, Duration.ZERO),
                new Iterations(Defaults.MEASUREMENT_ITERATIONS_SINGLESHOT, Duration.ZERO))
            : new Phases(
                new Iterations(Defaults.WARMUP_ITERATIONS, JmhArgs.duration(Defaults.WARMUP_TIME)),
                new Iterations(
                    Defaults.MEASUREMENT_ITERATIONS, JmhArgs.duration(Defaults.MEASUREMENT_TIME)));
    return new Phases(
        args.warmUp().over(warmUp.over(usual.warmUp())),
        args.measurement().over(measurement.over(usual.measurement())));
  }
}
