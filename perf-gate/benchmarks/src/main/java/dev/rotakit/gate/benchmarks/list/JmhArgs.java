package dev.rotakit.gate.benchmarks.list;

import com.google.common.primitives.Ints;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.results.JmhRow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.ProfilerConfig;
import org.openjdk.jmh.runner.options.TimeValue;

/** The user's {@code --jmh-args}, as typed and as JMH reads them. */
public record JmhArgs(List<String> words, CommandLineOptions options) {
  public static final JmhArgs NONE = parse(List.of());

  public static JmhArgs parse(List<String> words) {
    CommandLineOptions options;
    try {
      options = new CommandLineOptions(words.toArray(String[]::new));
      Stream.concat(options.getIncludes().stream(), options.getExcludes().stream())
          .forEach(Pattern::compile);
    } catch (CommandLineOptionException | PatternSyntaxException e) {
      throw new BadInput("JMH refuses these --jmh-args: " + e.getMessage(), e);
    }
    refuse(
        options.getResult().hasValue()
            || options.getResultFormat().hasValue()
            || options.getOutput().hasValue()
            || options.verbosity().hasValue(),
        "-rf, -rff, -o or -v: the gate writes its own files, to --out");
    refuse(
        options.shouldHelp()
            || options.shouldList()
            || options.shouldListWithParams()
            || options.shouldListProfilers()
            || options.shouldListResultFormats(),
        "-h or a list: ask the benchmarks' own jar");
    refuse(options.getForkCount().orElse(1) == 0, "-f 0: two builds cannot share a JVM");
    refuse(
        options.getWarmupForkCount().orElse(0) > 0, "-wf: the gate chooses its own warm-up forks");
    refuse(
        !options.shouldFailOnError().orElse(true),
        "-foe false: a benchmark that fails never passes");
    refuse(
        !options.getWarmupIncludes().isEmpty()
            || (options.getWarmupMode().hasValue() && options.getWarmupMode().get().isBulk()),
        "-wm BULK or -wmb: a fork runs one benchmark");
    return new JmhArgs(words, options);
  }

  private static void refuse(boolean isGiven, String what) {
    if (isGiven) {
      throw new BadInput("--jmh-args cannot have " + what);
    }
  }

  /** With those of a build's settings that these do not replace. A pattern stands alone. */
  public JmhArgs over(List<List<String>> settings) {
    return settings.isEmpty()
        ? this
        : parse(
            Stream.concat(
                    settings.stream().filter(setting -> !replaces(setting)).flatMap(List::stream),
                    words.stream())
                .toList());
  }

  private boolean replaces(List<String> setting) {
    String option = setting.get(0);
    return switch (option) {
      case "-e" -> false;
      case "-p" -> options.getParameter(setting.get(1).replaceFirst("=.*", "")).hasValue();
      default ->
          setting.size() == 1
              ? !options.getIncludes().isEmpty()
              : words.stream()
                  .anyMatch(word -> word.equals(option) || word.startsWith(option + "="));
    };
  }

  /** By JMH's own patterns. */
  boolean selects(String benchmark) {
    Predicate<String> isFound = pattern -> Pattern.compile(pattern).matcher(benchmark).find();
    return (options.getIncludes().isEmpty() || options.getIncludes().stream().anyMatch(isFound))
        && options.getExcludes().stream().noneMatch(isFound);
  }

  /** JMH itself ignores a misspelt one. */
  public void requireKnownParameters(List<JmhRow.Key> benchmarks) {
    for (int i = 1; i < words.size(); i++) {
      String name = words.get(i).replaceFirst("=.*", "");
      if (words.get(i - 1).equals("-p")
          && benchmarks.stream().noneMatch(key -> key.params().containsKey(name))) {
        throw new BadInput("--jmh-args sets the parameter '" + name + "', which no benchmark has");
      }
    }
  }

  /**
   * The options that change what a score means, apart from modes, parameters, iterations and JVM
   * options.
   */
  public List<String> definingWords() {
    List<String> defining = new ArrayList<>();
    BiConsumer<String, Optional<?>> add =
        (option, value) ->
            value.ifPresent(given -> defining.addAll(List.of(option, given.toString())));
    add.accept("-t", plain(options.getThreads()));
    add.accept("-tg", plain(options.getThreadGroups()).map(groups -> Ints.join(",", groups)));
    add.accept("-bs", plain(options.getMeasurementBatchSize()));
    add.accept("-opi", plain(options.getOperationsPerInvocation()));
    add.accept("-jvm", plain(options.getJvm()));
    add.accept("-wbs", plain(options.getWarmupBatchSize()));
    add.accept("-gc", plain(options.shouldDoGC()));
    add.accept("-si", plain(options.shouldSyncIterations()));
    add.accept("-to", plain(options.getTimeout()).map(time -> typed(duration(time))));
    for (ProfilerConfig profiler : options.getProfilers()) {
      String settings = profiler.getOpts().isEmpty() ? "" : ":" + profiler.getOpts();
      defining.addAll(List.of("-prof", profiler.getKlass() + settings));
    }
    return defining;
  }

  /** As JMH's options take it. */
  public static String typed(Duration time) {
    long nanos = time.toNanos();
    return nanos % 1_000_000_000 == 0
        ? time.toSeconds() + "s"
        : nanos % 1_000_000 == 0 ? time.toMillis() + "ms" : nanos + "ns";
  }

  public boolean collectsGarbage() {
    return options.shouldDoGC().orElse(false);
  }

  public Optional<Integer> forks() {
    return plain(options.getForkCount());
  }

  public IterationChoice warmUp() {
    return IterationChoice.of(options.getWarmupIterations(), options.getWarmupTime());
  }

  public IterationChoice measurement() {
    return IterationChoice.of(options.getMeasurementIterations(), options.getMeasurementTime());
  }

  static <T> Optional<T> plain(org.openjdk.jmh.util.Optional<T> value) {
    return value.hasValue() ? Optional.of(value.get()) : Optional.empty();
  }

  static Duration duration(TimeValue time) {
    return Duration.ofNanos(time.convertTo(TimeUnit.NANOSECONDS));
  }
}
