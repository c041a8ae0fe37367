package dev.rotakit.gate.checkout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.rotakit.gate.JmhProject;
import dev.rotakit.gate.Slow;
import dev.rotakit.gate.benchmarks.BenchmarkPlan;
import dev.rotakit.gate.benchmarks.BenchmarkRun;
import dev.rotakit.gate.benchmarks.Shortcuts;
import dev.rotakit.gate.benchmarks.Suite;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.results.Shard;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an earlier commit runs, and what a gate then chooses to time. */
@Slow
class TodaysBenchmarksTest {
  private static final String LIBRARY =
      "public class Lib { public static final int SIZE = 1; public static int a() { return 1; } }";
  private static final String USE = "@Benchmark public int use() { return Lib.a() + Lib.SIZE; }";
  private static final Path MODULE = Path.of("");
  private static final Project PROJECT =
      new Project(new Gradle(MODULE), MODULE, Set.of(), Set.of(MODULE), Set.of(), List.of());
  private static final SideChoice USUAL =
      new SideChoice(Optional.empty(), List.of(), Optional.empty());
  private static final JmhArgs BRIEFLY =
      JmhArgs.parse(List.of("-wi", "0", "-i", "1", "-r", "10ms", "-f", "1"));

  @TempDir Path folder;

  private static String benchmark(String name, String members) {
    return "import org.openjdk.jmh.annotations.*; public class %s { %s }".formatted(name, members);
  }

  /** The library is in the main sources, and the others are in this source set. */
  private Tree tree(String name, String set, String library, String... others) throws IOException {
    Path root = folder.resolve(name).resolve("tree");
    List<Path> jmh =
        Splitter.on(File.pathSeparator).splitToStream(JmhProject.jmh()).map(Path::of).toList();
    Map<String, List<Path>> sources = new LinkedHashMap<>();
    for (String source : Lists.asList(library, others)) {
      String its = source.equals(library) ? "main" : set;
      String type = source.replaceFirst(".*?class (\\w+).*", "$1");
      new Repository(root)
          .write("src/%s/java/demo/%s.java".formatted(its, type), "package demo; " + source);
      sources
          .computeIfAbsent(its, unused -> new ArrayList<>())
          .add(root.resolve("src/%s/java/demo/%s.java".formatted(its, type)));
    }
    Map<Path, String> files = new HashMap<>();
    Folders.files(root).forEach(file -> files.put(file, name));
    for (Map.Entry<String, List<Path>> each : sources.entrySet()) {
      JmhProject.compile(
          root.resolve("out/" + each.getKey()),
          root.resolve("out/main").toString(),
          each.getValue());
    }
    Path jar = root.resolve("out/app.jar");
    try (FileSystem inside = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Folders.copy(root.resolve("out/main"), inside.getPath("/"), file -> true);
    }
    Properties described = new Properties();
    described.putAll(
        Map.of(
            "folder", root + "\0",
            "jar", jar + "\0",
            "classes", root.resolve("out/main") + "\0",
            "tests", root.resolve("out/test") + "\0",
            "dependencies", others.length == 0 ? "" : Joiner.on('\0').join(jmh) + "\0"));
    return new Tree(
        name, root, name, files, List.of(BuiltModule.of(new Description(described))), 0);
  }

  private BenchmarkRun gate(Tree old, Tree today) {
    List<Suite> suites =
        new Suites(PROJECT, today, MODULE)
            .between(
                new Both<>(old, today),
                new Both<>(USUAL, USUAL),
                Suites.originOf(new Both<>(old, today), folder));
    new Provenance(PROJECT, new Both<>(old, today), today.filesDifferingFrom(old))
        .check(suites.get(0));
    CompareRules rules =
        new CompareRules(
            List.of(), List.of(), 0.1, List.of(), false, Judgement.Outcome.INCONCLUSIVE);
    return new BenchmarkRun(
        new BenchmarkPlan(suites, BRIEFLY, rules),
        new JmhSettings(BRIEFLY, List.of(), Optional.empty()),
        Shard.WHOLE,
        false,
        Optional.empty(),
        Shortcuts.none());
  }

  private DryRun dryRun(Tree old, Tree today) {
    return gate(old, today).dryRun(new PrintWriter(Writer.nullWriter()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"main", "test"})
  void anEditToABenchmarkAloneIsNoChangeButAConstantOfTheCodeIs(String set) throws IOException {
    Tree old =
        tree(
            "old",
            set,
            LIBRARY,
            benchmark("A", USE + "@Benchmark public void renamed() {}"),
            benchmark("Gone", USE));
    String edited =
        benchmark("A", USE.replace("+", "+ 2 *") + "@Benchmark public int added() { return 1; }");
    DryRun alone = dryRun(old, tree("edited", set, LIBRARY, edited));
    assertThat(alone.timed()).isEmpty();
    assertThat(alone.untimed())
        .filteredOn(Finding::isUntimed)
        .hasSize(2)
        .allMatch(finding -> finding.note().contains("the benchmark was edited"));
    assertThat(missing(alone)).containsExactly("demo.A.renamed (thrpt)", "demo.Gone.use (thrpt)");
    assertThat(String.join("\n", alone.warnings())).contains("today's version of A.java");
    assertThat(
            dryRun(old, tree("larger", set, LIBRARY.replace("SIZE = 1", "SIZE = 9"), edited))
                .timed())
        .containsOnlyKeys("demo.A.use (thrpt)");
  }

  @ParameterizedTest
  @CsvSource({"test, 0", "main, 1"})
  void aHelperIsTheBenchmarksOnlyOutsideTheMainSources(String set, int timed) throws IOException {
    String user = benchmark("A", "@Benchmark public int use() { return Data.n(); }");
    String helper = "class Data { static int n() { return %s; } }";
    assertThat(
            dryRun(
                    tree("old", set, LIBRARY, user, helper.formatted(1)),
                    tree("new", set, LIBRARY, user, helper.formatted(2)))
                .timed())
        .hasSize(timed);
  }

  @Test
  void aCommitWithoutJmhGetsTodaysBenchmarks() throws IOException {
    DryRun run =
        dryRun(
            tree("old", "test", LIBRARY),
            tree("new", "test", LIBRARY.replace("return 1", "return 2"), benchmark("A", USE)));
    assertThat(run.timed())
        .containsExactly(Map.entry("demo.A.use (thrpt)", "it may run demo.Lib.a"));
  }

  @Test
  void oneThatDoesNotCompileAgainstTheOldCodeIsTheOldOneOrNew() throws IOException {
    String renamed = USE.replace("a()", "b()");
    DryRun run =
        dryRun(
            tree("old", "test", LIBRARY, benchmark("A", USE)),
            tree(
                "new",
                "test",
                LIBRARY.replace("a()", "b()"),
                benchmark("A", renamed),
                benchmark("B", renamed),
                benchmark("C", "@Benchmark public void c() {}")));
    assertThat(run.timed())
        .containsOnlyKeys("demo.A.use (thrpt)", "demo.B.use (thrpt)")
        .containsEntry("demo.B.use (thrpt)", "it is new, and runs once");
    assertThat(String.join("\n", run.warnings()))
        .contains(
            "A.java does not compile against the old code, so that runs its own",
            "count as new",
            "symbol: method b()");
  }

  @Test
  void soIsOneThatThrowsOnIt() throws IOException {
    String picky = "@Benchmark public int %s() { return 1 / (Lib.a() - 1); }";
    Tree today =
        tree(
            "new",
            "test",
            LIBRARY.replace("return 1", "return 2"),
            benchmark("A", picky.formatted("use") + picky.formatted("added")));
    List<Finding> findings =
        gate(tree("old", "test", LIBRARY, benchmark("A", USE)), today)
            .run(Optional.empty(), soFar -> {}, false, new PrintWriter(Writer.nullWriter()))
            .findings();
    assertThat(findings).noneMatch(finding -> finding.verdict() == Verdict.UNMEASURED);
    assertThat(findings.get(0))
        .matches(
            first ->
                first.verdict() == Verdict.NEW && first.note().contains("ArithmeticException"));
    assertThat(findings.get(1).note()).contains("the baseline runs its own version");
  }

  private static Stream<String> missing(DryRun run) {
    return run.untimed().stream()
        .filter(finding -> finding.verdict() == Verdict.MISSING)
        .map(Finding::name);
  }

  @Test
  void aRemovedValueIsMissingButAnotherModeOrAFurtherParameterIsNot() throws IOException {
    String state = "@State(Scope.Thread) public class";
    Tree old =
        tree(
            "old",
            "test",
            LIBRARY,
            benchmark("A", "@Param({\"1\", \"2\"}) int n;" + USE).replace("public class", state));
    String edited =
        benchmark(
                "A",
                "@Param(\"1\") int n; @Param(\"3\") int m; @BenchmarkMode(Mode.AverageTime)" + USE)
            .replace("public class", state);
    assertThat(missing(dryRun(old, tree("new", "test", LIBRARY, edited))))
        .singleElement()
        .asString()
        .contains("n=2");
  }

  @Test
  void aChangedClassMustComeFromTheSidesOwnBuild() throws IOException {
    Both<Tree> trees =
        new Both<>(
            tree("old", "test", LIBRARY),
            tree("new", "test", LIBRARY.replace("return 1", "return 2")));
    Provenance provenance =
        new Provenance(PROJECT, trees, trees.candidate().filesDifferingFrom(trees.baseline()));
    Both<List<Path>> own = trees.map(tree -> List.of(tree.root.resolve("out/app.jar")));
    provenance.check(own);

    Path release = Files.copy(own.baseline().get(0), folder.resolve("release.jar"));
    assertThatThrownBy(() -> provenance.check(own.map(jars -> List.of(release, jars.get(0)))))
        .hasMessageContainingAll("Lib.java from " + release, "project(...)");
    Files.copy(release, own.candidate().get(0), StandardCopyOption.REPLACE_EXISTING);
    assertThatThrownBy(() -> provenance.check(own))
        .hasMessageContaining("Lib.java from " + own.candidate().get(0));
  }
}
