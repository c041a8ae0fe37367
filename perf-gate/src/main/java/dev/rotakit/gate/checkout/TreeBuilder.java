package dev.rotakit.gate.checkout;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.run.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Builds the working tree where it is, and each commit once, in the cache. */
final class TreeBuilder {
  private static final int VERSION = 1;
  private static final String BUILT = "modules.json";
  private static final int LINES_OF_A_FAILURE = 4;

  private final Git git;
  private final BuildTool tool;
  private final BuildCache cache;
  private final PrintWriter out;

  TreeBuilder(Git git, BuildTool tool, BuildCache cache, PrintWriter out) {
    this.git = git;
    this.tool = tool;
    this.cache = cache;
    this.out = out;
  }

  Tree workingTree(Set<Path> modules) {
    Path scratch = cache.take("working", git.root(), this::tell);
    try {
      return build(
          Optional.empty(),
          git.root(),
          modules,
          scratch,
          "Mend that, or say how to build it with --build");
    } catch (IOException e) {
      throw BadInput.of(scratch, e);
    }
  }

  /** It builds the modules that these use too, if the commit lacks one of them. */
  Tree treeOf(Commit commit, Set<Path> modules, Set<Path> used) {
    Path entry =
        cache.take(
            commit.shortId(), List.of(commit.id(), Machine.jdk(), tool, modules), this::tell);
    Path root = entry.resolve("tree");
    Optional<List<BuiltModule>> known =
        stored(entry.resolve(BUILT)).filter(unused -> Files.isDirectory(root));
    if (known.isPresent()) {
      tell("%s is built already, in %s".formatted(commit, root));
      return new Tree(Optional.of(commit), root, entry, known.get());
    }
    try {
      Files.deleteIfExists(entry.resolve(BUILT));
      TempFolder.delete(root);
      git.export(commit.id(), root);
      boolean hasAll = modules.stream().allMatch(module -> Files.isDirectory(root.resolve(module)));
      Tree tree =
          build(
              Optional.of(commit),
              root,
              hasAll ? modules : Sets.union(modules, used),
              entry,
              "It has only the files that git tracks. Choose another commit, or say how to build it with --build");
      new OutputFolder(entry)
          .write(
              BUILT,
              JsonFile.format(
                  Map.of(
                      "version",
                      VERSION,
                      "modules",
                      Lists.transform(tree.modules, BuiltModule::toJson))));
      return tree;
    } catch (IOException e) {
      throw BadInput.of(entry, e);
    } finally {
      cache.trim();
    }
  }

  /** Empty unless a build has ended there, and all that it named is still in place. */
  private static Optional<List<BuiltModule>> stored(Path file) {
    try {
      Json json = JsonFile.read(file);
      json.requireVersion(VERSION);
      return Optional.of(
              json.required("modules").elements().stream().map(BuiltModule::read).toList())
          .filter(
              modules -> modules.stream().flatMap(BuiltModule::entries).allMatch(Files::exists));
    } catch (BadInput | InvalidPathException e) {
      return Optional.empty();
    }
  }

  private Tree build(
      Optional<Commit> commit, Path root, Set<Path> modules, Path scratch, String remedy)
      throws IOException {
    String what = commit.map(Commit::toString).orElse("the working tree");
    Program command;
    try {
      command =
          tool.command(root, modules, scratch).with("JAVA_HOME", System.getProperty("java.home"));
    } catch (BadInput e) {
      throw new BadInput("%s does not build: %s. %s".formatted(what, e.getMessage(), remedy), e);
    }
    Path log = scratch.resolve("build.log");
    tell("Building %s in %s".formatted(what, command.folder()));
    tell("    " + Text.shell(command.words()));
    try (Progress progress = new Progress(out)) {
      progress.quietly("building");
      if (!command.runInto(log)) {
        throw new BadInput(
            "%s does not build: %s. %s. The whole log is %s"
                .formatted(what, cause(log), remedy, log));
      }
    }
    return new Tree(
        commit,
        root,
        scratch,
        tool.modules(root, scratch).stream().map(BuiltModule::existing).toList());
  }

  /** Its first errors, or else its end. */
  private static String cause(Path log) throws IOException {
    List<String> lines =
        new String(Files.readAllBytes(log), UTF_8)
            .replaceAll("\\e\\[[\\d;]*m", "")
            .lines()
            .map(String::strip)
            .filter(line -> line.length() > 10)
            .toList();
    List<String> errors =
        lines.stream()
            .dropWhile(
                line ->
                    !line.matches("\\[(ERROR|FATAL|error)].*|.*: error: .*|\\* What went wrong.*"))
            .filter(line -> !line.startsWith("[INFO]"))
            .toList();
    return (errors.isEmpty()
            ? lines.stream().skip(Math.max(0, lines.size() - LINES_OF_A_FAILURE))
            : errors.stream().limit(LINES_OF_A_FAILURE))
        .map(line -> Ascii.truncate(line, 300, "..."))
        .reduce((first, next) -> first + " | " + next)
        .orElse("its command failed, and printed nothing");
  }

  private void tell(String line) {
    out.println(Text.oneLine(line));
  }
}
