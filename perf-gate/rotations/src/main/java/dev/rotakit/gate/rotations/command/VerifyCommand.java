package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.verify.Verification;
import dev.rotakit.gate.rotations.verify.Verification.Entry;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.tck.Conformance;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "verify", description = "Run the TCK, on the plugin's algorithms if one is given.")
public final class VerifyCommand implements Callable<Integer> {
  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "NAME",
      description = "Only these, with the option values to verify, as in mine,mine:block=1.")
  private List<String> algorithms = new ArrayList<>();

  @Option(names = "--seed", description = "Chooses the random inputs (default: ${DEFAULT-VALUE}).")
  private long seed = Conformance.DEFAULT_SEED;

  @Mixin private PluginOptions plugins;

  @Mixin private Console console;

  @Override
  public Integer call() {
    List<Entry> entries =
        new Verification(plugins.load(), seed, this::replay, console.err())
            .run(algorithms, console::warn);
    console.print(
        entries.stream()
            .flatMap(VerifyCommand::lines)
            .map(line -> line + System.lineSeparator())
            .collect(Collectors.joining()),
        JsonFile.format(entries));
    return (entries.stream().allMatch(Entry::passed)
            ? Judgement.Outcome.PASSED
            : Judgement.Outcome.FAILED)
        .exitCode;
  }

  private String replay(List<String> selected) {
    List<String> words = new ArrayList<>(launch());
    words.add("verify");
    plugins.build().paths().forEach(path -> words.addAll(List.of("--plugin", path.toString())));
    selected.forEach(spec -> words.addAll(List.of("--algorithms", spec)));
    words.addAll(plugins.jvm.asGiven());
    words.addAll(List.of("--seed", Long.toString(seed)));
    return Text.shell(words);
  }

  private static Stream<String> lines(Entry entry) {
    List<String> lines = new ArrayList<>(List.of(entry.summary()));
    entry.failures().values().forEach(failure -> lines.addAll(failure.lines().toList()));
    entry.notes().forEach(note -> lines.add("  " + note));
    if (!entry.unchecked().isEmpty()) {
      lines.add("Not checked to the end: rules " + entry.unchecked());
    }
    return lines.stream().map(Text::oneLine);
  }

  /** The words that start rotakit again, from any folder. */
  private static List<String> launch() {
    List<String> classPath =
        Build.BUILT_IN.classPath().stream().map(path -> path.toAbsolutePath().toString()).toList();
    return classPath.size() == 1
        ? List.of(ChildJvm.JAVA, "-jar", classPath.get(0))
        : List.of(
            ChildJvm.JAVA, "-cp", String.join(File.pathSeparator, classPath), ChildJvm.ROTAKIT);
  }
}
