package dev.rotakit.gate.benchmarks;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.benchmarks.list.JmhJvmArgs;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.JvmOption;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.ArgumentFile;
import dev.rotakit.gate.run.ClassPaths;
import dev.rotakit.gate.run.Jvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commands with which a user can measure a benchmark again on plain JMH, without us. */
record PlainCommands(Both<JmhSide> sides, JmhSettings settings) {
  private static final int LONGEST_CLASS_PATH = 100;

  /** The baseline's, and then the candidate's. The note says where they fall short. */
  Finding addTo(Finding finding) {
    boolean isAllocation = finding.measure().equals(Measure.ALLOCATION_OVER_BASELINE);
    List<String> unset =
        sides.candidate().benchmark().key().params().entrySet().stream()
            .filter(param -> !canPass(param.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    Finding with =
        finding.reproducedBy(sides.stream().map(side -> command(side, isAllocation)).toList());
    if (!unset.isEmpty()) {
      with =
          with.adding(
              "JMH's -p cannot pass this value of %s, so the commands run all that are annotated"
                  .formatted(String.join(" or ", unset)));
    }
    return sides.stream().flatMap(this::jvmOptions).anyMatch(option -> option.contains("\""))
        ? with.adding("JMH drops the double quotes from a JVM option in the commands")
        : with;
  }

  /** JMH splits it at commas, and a printed command is one line. */
  private static boolean canPass(String value) {
    return !value.contains(",") && Text.oneLine("=" + value).equals("=" + value);
  }

  private String command(JmhSide side, boolean isAllocation) {
    JmhRow.Key key = side.benchmark().key();
    Jvm jvm = side.build().jvm();
    List<String> words = new ArrayList<>();
    if (!jvm.environment().isEmpty()) {
      words.add("env");
      jvm.environment()
          .forEach((name, value) -> words.add(name + "=" + new JvmOption(name, value).standIn()));
    }
    words.add(java(jvm));
    settings.hostOptionsOf(side).forEach(option -> words.add(JvmOption.hidden(option)));
    words.addAll(classPath(side.build()));
    words.addAll(
        List.of(
            "org.openjdk.jmh.Main",
            "^" + key.benchmark().replace("$", "\\$") + "$",
            "-bm",
            key.mode()));
    Maps.filterValues(key.params(), PlainCommands::canPass)
        .forEach((name, value) -> words.addAll(List.of("-p", name + "=" + value)));
    words.addAll(iterations(side));
    words.addAll(settings.jmhArgsOf(side).definingWords());
    // Each of these replaces the annotation's, and so must repeat it.
    jvmOptionsByFlag(side).forEach((flag, options) -> words.addAll(List.of(flag, quoted(options))));
    if (isAllocation && !words.contains("gc")) {
      words.addAll(List.of("-prof", "gc"));
    }
    return jvm.folder().equals(Jvm.OURS.folder())
        ? Text.shell(words)
        : "(%s && %s)"
            .formatted(
                Text.shell(List.of("cd", ClassPaths.fromHere(jvm.folder()))), Text.shell(words));
  }

  /** A long one goes in a file beside the report. */
  private List<String> classPath(BenchmarkBuild build) {
    String joined =
        build.classPath().stream()
            .map(build.jvm()::nameOf)
            .collect(Collectors.joining(File.pathSeparator));
    if (joined.length() > LONGEST_CLASS_PATH
        && build.jvm().readsArgumentFiles()
        && settings.out().isPresent()) {
      try {
        Path file = settings.out().get().writeArguments(ArgumentFile.of(joined));
        return ArgumentFile.options(build.jvm().nameOf(file), joined);
      } catch (BadInput e) {
        // The run warns of a folder that it cannot write to.
      }
    }
    return List.of("-cp", joined);
  }

  /** Nothing where the side's annotations say what both sides ran. */
  private List<String> iterations(JmhSide side) {
    Phases ran = sides.candidate().benchmark().written(settings.jmhArgs());
    Phases annotated = side.benchmark().written(JmhArgs.NONE);
    boolean hasSettings = !side.build().settings().isEmpty();
    List<String> words = new ArrayList<>();
    if (hasSettings || !ran.warmUp().equals(annotated.warmUp())) {
      words.addAll(options("-wi", "-w", ran.warmUp()));
    }
    if (hasSettings || !ran.measurement().equals(annotated.measurement())) {
      words.addAll(options("-i", "-r", ran.measurement()));
    }
    return words;
  }

  private static List<String> options(String count, String time, Iterations iterations) {
    List<String> words =
        List.of(
            count, Integer.toString(iterations.count()), time, JmhArgs.typed(iterations.time()));
    return iterations.time().isZero() ? words.subList(0, 2) : words;
  }

  private Map<String, List<String>> jvmOptionsByFlag(JmhSide side) {
    // What an annotation says is in the project's source, and so is no secret.
    List<String> typed = settings.jmhArgsOf(side).words();
    JmhJvmArgs args =
        settings
            .jvmArgsOf(side)
            .map(
                option ->
                    side.benchmark().jvmArgs().all().contains(option)
                            && !side.build().jvm().hostOptions().contains(option)
                            && typed.stream()
                                .map(word -> word.replace("\"", ""))
                                .noneMatch(word -> word.contains(option))
                        ? option
                        : JvmOption.hidden(option));
    return Maps.filterValues(
        ImmutableMap.of(
            "-jvmArgsPrepend",
            args.prepend(),
            "-jvmArgs",
            args.middle(),
            "-jvmArgsAppend",
            args.append()),
        options -> !options.isEmpty());
  }

  private Stream<String> jvmOptions(JmhSide side) {
    return jvmOptionsByFlag(side).values().stream().flatMap(List::stream);
  }

  /** JMH splits the list at spaces, except between double quotes. */
  private static String quoted(List<String> options) {
    return options.stream()
        .map(option -> option.contains(" ") ? '"' + option + '"' : option)
        .collect(Collectors.joining(" "));
  }

  /** By its path, unless the one on the PATH is the same. */
  private static String java(Jvm jvm) {
    try {
      for (String folder :
          Splitter.on(File.pathSeparator).split(Strings.nullToEmpty(System.getenv("PATH")))) {
        Path java = Path.of(folder, "java");
        if (Files.isExecutable(java)) {
          return Files.isSameFile(java, jvm.java()) ? "java" : jvm.java().toString();
        }
      }
    } catch (IOException | InvalidPathException e) {
      // Its path is right in any case.
    }
    return jvm.java().toString();
  }
}
