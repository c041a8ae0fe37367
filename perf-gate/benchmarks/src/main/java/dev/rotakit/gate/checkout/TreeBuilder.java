package dev.rotakit.gate.checkout;

import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.run.Jvm;
import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.run.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds each side from clean in a copy of its own, once for all that decides the result. */
final class TreeBuilder {
  private static final int VERSION = 3;
  private static final String BUILT = "built.json";

  /** False if a file was edited while it was copied, so that the build is not what its key says. */
  private static final String REUSABLE = "reusable";

  private static final String BEGAN = "began";

  /** These differ from one terminal to the next. A build may read any other variable. */
  private static final Pattern OF_THE_SHELL =
      Pattern.compile("_|(OLD)?PWD|SHLVL|COLUMNS|LINES|WINDOWID|(TERM|TMUX|SSH_).*|.*_SESSION.*");

  private final Project project;
  private final IgnoredFiles ignored;
  private final Function<Tree, List<Path>> typed;
  private final BuildCache cache;
  private final PrintWriter out;

  /** The function gives the class path that the user has named. */
  TreeBuilder(
      Project project,
      IgnoredFiles ignored,
      Function<Tree, List<Path>> typed,
      BuildCache cache,
      PrintWriter out) {
    this.project = project;
    this.ignored = ignored;
    this.typed = typed;
    this.cache = cache;
    this.out = out;
  }

  /**
   * What to build.
   *
   * @param label for its folder, which two sides never share
   * @param name in a message
   * @param modules which to build, given its root
   * @param asked what else that choice depends on
   */
  record Order(
      String label,
      String name,
      Snapshot snapshot,
      Function<Path, Set<Path>> modules,
      Object asked) {}

  Tree build(Order order) {
    Path entry = cache.take(order.label, keyOf(order), this::tell);
    Path root = entry.resolve("tree");
    try {
      if (Files.isDirectory(root) && isReusable(entry)) {
        tell("%s is built already, in %s".formatted(order.name, root));
        return treeIn(root, order);
      }
      for (Path old : MoreFiles.listFiles(entry)) {
        TempFolder.delete(old);
      }
      boolean isTrue = order.snapshot.writeTo(root);
      ignored.copyTo(root);
      Folders.mendLinks(ignored.root(), root);
      Files.createFile(entry.resolve(BEGAN));
      run(order, root);
      Tree tree = treeIn(root, order);
      Map<String, String> stamps = new TreeMap<>();
      Stream.concat(tree.modules.stream().flatMap(BuiltModule::entries), typed.apply(tree).stream())
          .filter(library -> !library.startsWith(root) || Files.isRegularFile(library))
          .forEach(library -> stamps.put(library.toString(), Folders.stampOf(library)));
      new OutputFolder(entry)
          .write(
              BUILT,
              JsonFile.format(Map.of("version", VERSION, REUSABLE, isTrue, "libraries", stamps)));
      return tree;
    } catch (IOException e) {
      throw BadInput.of(entry, e);
    } finally {
      cache.trim();
    }
  }

  private Object keyOf(Order order) {
    return List.of(
        VERSION,
        ignored.root(),
        order.snapshot.identity(),
        ignored.stamps(),
        Jvm.OURS.java(),
        Machine.jdk(),
        project.tool(),
        project.tool().filesOfItsOwn().stream().map(Folders::stampOf).toList(),
        new TreeMap<>(
            Maps.filterKeys(System.getenv(), name -> !OF_THE_SHELL.matcher(name).matches())),
        order.asked);
  }

  private static boolean isReusable(Path entry) {
    return Files.exists(entry.resolve(BUILT))
        && JsonFile.read(entry.resolve(BUILT)).required(REUSABLE).node().asBoolean()
        && replacedLibrary(entry).isEmpty();
  }

  /** Empty if all on the class paths of the build there is as it was when that ended. */
  private static Optional<String> replacedLibrary(Path entry) {
    return JsonFile.read(entry.resolve(BUILT)).required("libraries").members().entrySet().stream()
        .filter(
            library ->
                !library.getValue().text().equals(Folders.stampOf(Path.of(library.getKey()))))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** For a tree whose other side has been built since. */
  static void requireItsLibrariesIntact(Tree tree) {
    replacedLibrary(tree.scratch())
        .ifPresent(
            library -> {
              throw new BadInput(
                  "the build of one side has replaced %s, which the other uses, so both would run the same code. Have the build write only inside the project, and install nothing"
                      .formatted(library));
            });
  }

  private static Tree treeIn(Path root, Order order) throws IOException {
    return new Tree(
        order.name,
        root,
        order.snapshot.commit(),
        order.snapshot.files(),
        Description.allIn(root.resolveSibling("")).stream().map(BuiltModule::of).toList(),
        Files.getLastModifiedTime(root.resolveSibling(BEGAN)).toMillis());
  }

  private void run(Order order, Path root) throws IOException {
    Path scratch = root.resolveSibling("");
    Path log = scratch.resolve("build.log");
    BuildTool tool = project.tool();
    Program first;
    try {
      first =
          tool.command(root, order.modules.apply(root), scratch)
              .with("JAVA_HOME", System.getProperty("java.home"));
    } catch (BadInput e) {
      throw new BadInput(
          "%s does not build: %s. %s".formatted(order.name, e.getMessage(), remedy()), e);
    }
    tell("Building %s in %s".formatted(order.name, first.folder()));
    if (succeeds(first, log)) {
      return;
    }
    Optional<Program> next = tool.nextAfter(first, scratch);
    if (next.isEmpty() || !succeeds(next.get(), log)) {
      throw new BadInput(
          "%s does not build: %s. The whole log is %s. %s"
              .formatted(order.name, BuildLog.causeIn(log), log, remedy()));
    }
  }

  private boolean succeeds(Program command, Path log) {
    tell(
        "    "
            + Text.shell(
                command.words().stream()
                    .filter(word -> !word.matches("-D(rotakit\\.|maven\\.ext\\.).*"))
                    .toList()));
    try (Progress progress = new Progress(out)) {
      progress.quietly("building");
      return command.runInto(log);
    }
  }

  private String remedy() {
    return project.benchmarks().stream()
        .findFirst()
        .flatMap(project.tool()::ownCommandFor)
        .map("If it builds in another way, say how, from the project's folder, as in "::concat)
        .orElse("Mend that, or say how to build it with --build");
  }

  private void tell(String line) {
    out.println(Text.oneLine(line));
  }
}
