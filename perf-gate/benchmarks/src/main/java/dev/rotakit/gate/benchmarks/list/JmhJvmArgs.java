package dev.rotakit.gate.benchmarks.list;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.options.Options;

/**
 * A fork's JVM options in JMH's three parts, each from an annotation or from {@code --jmh-args}.
 *
 * @param jvm the {@code java} to run, if that is not ours
 */
public record JmhJvmArgs(
    List<String> prepend, List<String> middle, List<String> append, Optional<String> jvm) {
  public static final JmhJvmArgs NONE =
      new JmhJvmArgs(List.of(), List.of(), List.of(), Optional.empty());

  static JmhJvmArgs of(BenchmarkListEntry entry, Options options, List<String> ofTheHost) {
    return new JmhJvmArgs(
        List.copyOf(
            options.getJvmArgsPrepend().orAnother(entry.getJvmArgsPrepend()).orElse(List.of())),
        List.copyOf(options.getJvmArgs().orAnother(entry.getJvmArgs()).orElse(ofTheHost)),
        List.copyOf(
            options.getJvmArgsAppend().orAnother(entry.getJvmArgsAppend()).orElse(List.of())),
        JmhArgs.plain(options.getJvm().orAnother(entry.getJvm())));
  }

  public JmhJvmArgs followedBy(List<String> more) {
    return new JmhJvmArgs(
        prepend, middle, Stream.concat(append.stream(), more.stream()).toList(), jvm);
  }

  public List<String> all() {
    return Stream.of(prepend, middle, append).flatMap(List::stream).toList();
  }

  public JmhJvmArgs map(UnaryOperator<String> edit) {
    return new JmhJvmArgs(
        prepend.stream().map(edit).toList(),
        middle.stream().map(edit).toList(),
        append.stream().map(edit).toList(),
        jvm);
  }
}
