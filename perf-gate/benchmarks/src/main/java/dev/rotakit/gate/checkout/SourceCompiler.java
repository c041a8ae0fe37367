package dev.rotakit.gate.checkout;

import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.run.ArgumentFile;
import dev.rotakit.gate.run.Jvm;
import dev.rotakit.gate.run.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compiles sources as a module's build does.
 *
 * @param javac that of its toolchain
 * @param processors its path for annotation processors, if they are not on the class path
 * @param libraries those that only compiling needs
 */
record SourceCompiler(
    Optional<Path> javac, List<String> options, List<Path> processors, List<Path> libraries) {
  /** Checks have no say in the classes, and might refuse what the old code leads to. */
  private static final Pattern OF_CHECKS =
      Pattern.compile("(?s)-(Werror|Xlint|Xdoclint|Xep|Xplugin:ErrorProne).*|");

  static SourceCompiler of(Description described, String sourceSet) {
    return new SourceCompiler(
        described.path(sourceSet + ".javac"),
        described.texts(sourceSet + ".options"),
        described.classPath(sourceSet + ".processors"),
        described.classPath(sourceSet + ".libraries"));
  }

  /**
   * Returns the first error, if there is one. Nothing is written then.
   *
   * @param release that of the class files that the project's own build made
   * @param folder the module's, from which the options may name files
   */
  Optional<String> compile(
      Collection<Path> sources, List<Path> classPath, int release, Path folder, Path output)
      throws IOException {
    Path attempt = output.resolveSibling("attempt");
    TempFolder.delete(attempt);
    List<String> words = new ArrayList<>(List.of("-g", "-nowarn", "-encoding", "UTF-8"));
    options.stream().filter(OF_CHECKS.asMatchPredicate().negate()).forEach(words::add);
    if (options.stream().noneMatch(option -> option.matches("--release(=.*)?|-source"))) {
      words.addAll(List.of("-source", "" + release, "-target", "" + release));
    }
    if (!processors.isEmpty()) {
      words.addAll(List.of("-processorpath", new BenchmarkBuild(processors).joined()));
    }
    words.addAll(
        List.of(
            "-cp",
            new BenchmarkBuild(Stream.concat(classPath.stream(), libraries.stream()).toList())
                .joined(),
            "-sourcepath",
            "",
            "-d",
            Files.createDirectories(attempt).toString()));
    sources.forEach(source -> words.add(source.toString()));
    Program.Exit outcome =
        new Program(folder, command(words, output.resolveSibling("javac.args"))).run();
    if (outcome.succeeded()) {
      Folders.copy(attempt, output, name -> !name.endsWith(".java"));
      return Optional.empty();
    }
    return Optional.of(firstError(outcome.errors()));
  }

  /** A command line has a limit, but only there does javac take the options of its JVM. */
  private List<String> command(List<String> words, Path file) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(javac.orElse(Jvm.OURS.java().resolveSibling("javac")).toString()));
    words.stream().filter(word -> word.startsWith("-J")).forEach(command::add);
    Files.write(
        file,
        words.stream().filter(word -> !word.startsWith("-J")).map(ArgumentFile::quoted).toList(),
        Machine.encoding());
    command.add("@" + file);
    return command;
  }

  private static String firstError(String said) {
    List<String> lines =
        said.lines()
            .dropWhile(line -> said.contains("error:") && !line.contains("error:"))
            .toList();
    return Stream.concat(
            lines.stream()
                .limit(1)
                .map(line -> line.replaceFirst("^.*[/\\\\](?=\\w+\\.java:)", "")),
            lines.stream().limit(4).filter(line -> line.strip().startsWith("symbol:")))
        .map(line -> line.strip().replaceAll(" +", " "))
        .collect(Collectors.joining(", "));
  }
}
