package dev.rotakit.gate.jmh;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.jmh.harness.Iterations;
import dev.rotakit.gate.jmh.harness.Phases;
import dev.rotakit.gate.jmh.list.ForkJvmArgs;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.jmh.run.JmhSettings;
import dev.rotakit.gate.jmh.run.JmhSide;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.ClassPaths;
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
    List<String> words = new ArrayList<>(List.of(java()));
    words.addAll(settings.hostOptions());
    words.addAll(
        List.of(
            "-cp",
            side.build().classPath().stream()
                .map(ClassPaths::fromHere)
                .collect(Collectors.joining(File.pathSeparator)),
            "org.openjdk.jmh.Main",
            "^" + key.benchmark().replace("$", "\\$") + "$",
            "-bm",
            key.mode()));
    Maps.filterValues(key.params(), PlainCommands::canPass)
        .forEach((name, value) -> words.addAll(List.of("-p", name + "=" + value)));
    words.addAll(iterations(side));
    words.addAll(settings.jmhArgs().definingWords());
    // Each of these replaces the annotation's, and so must repeat it.
    jvmOptionsByFlag(side).forEach((flag, options) -> words.addAll(List.of(flag, quoted(options))));
    if (isAllocation && !words.contains("gc")) {
      words.addAll(List.of("-prof", "gc"));
    }
    return Text.shell(words);
  }

  /** Nothing where the side's annotations say what both sides ran. */
  private List<String> iterations(JmhSide side) {
    Phases ran = sides.candidate().benchmark().written(settings.jmhArgs());
    Phases annotated = side.benchmark().written(JmhArgs.parse(List.of()));
    List<String> words = new ArrayList<>();
    if (!ran.warmUp().equals(annotated.warmUp())) {
      words.addAll(options("-wi", "-w", ran.warmUp()));
    }
    if (!ran.measurement().equals(annotated.measurement())) {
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
    ForkJvmArgs args = side.benchmark().jvmArgs().followedBy(settings.jvmArgs());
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
  private static String java() {
    try {
      for (String folder :
          Splitter.on(File.pathSeparator).split(Strings.nullToEmpty(System.getenv("PATH")))) {
        Path java = Path.of(folder, "java");
        if (Files.isExecutable(java)) {
          return Files.isSameFile(java, Path.of(ChildJvm.JAVA)) ? "java" : ChildJvm.JAVA;
        }
      }
    } catch (IOException | InvalidPathException e) {
      // Its path is right in any case.
    }
    return ChildJvm.JAVA;
  }
}
