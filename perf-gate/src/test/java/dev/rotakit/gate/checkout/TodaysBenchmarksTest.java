package dev.rotakit.gate.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.rotakit.gate.JmhProject;
import dev.rotakit.gate.Slow;
import dev.rotakit.gate.jmh.BenchmarkPlan;
import dev.rotakit.gate.jmh.BenchmarkRun;
import dev.rotakit.gate.jmh.Shortcuts;
import dev.rotakit.gate.jmh.Suite;
import dev.rotakit.gate.jmh.list.JmhArgs;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.jmh.run.JmhSettings;
import dev.rotakit.gate.judge.CompareRules;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.results.Shard;
import dev.rotakit.gate.run.Jvm;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
      new Project(new Gradle(MODULE), false, Set.of(MODULE), List.of());
  private static final JmhArgs BRIEFLY =
      JmhArgs.parse(List.of("-wi", "0", "-i", "1", "-r", "10ms", "-f", "1"));

  @TempDir Path folder;

  private static String benchmark(String name, String members) {
    return "import org.openjdk.jmh.annotations.*; public class %s { %s }".formatted(name, members);
  }

  /** The library is in the main sources, and the others are in this source set. */
  private Tree tree(String name, String set, String library, String... others) throws IOException {
    Path root = folder.resolve(name);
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
    for (Map.Entry<String, List<Path>> each : sources.entrySet()) {
      JmhProject.compile(
          root.resolve("out/" + each.getKey()),
          root.resolve("out/main").toString(),
          each.getValue());
    }
    BuiltModule module =
        new BuiltModule(
            root,
            List.of(root.resolve("out/main")),
            List.of(root.resolve("out/test")),
            others.length == 0 ? List.of() : jmh,
            List.of());
    return new Tree(Optional.empty(), root, folder.resolve("scratch"), List.of(module.existing()));
  }

  private BenchmarkRun gate(Tree old, Tree today) throws IOException {
    List<Path> files = Folders.files(today.root);
    Both<TodaysBenchmarks.Outcome> sides =
        new Both<>(old, today)
            .map(
                tree ->
                    new TodaysBenchmarks(PROJECT, today, tree, MODULE, Jvm.OURS.in(tree.root))
                        .outcome(files));
    CompareRules rules =
        new CompareRules(
            List.of(), List.of(), 0.1, List.of(), false, Judgement.Outcome.INCONCLUSIVE);
    return new BenchmarkRun(
        new BenchmarkPlan(
            List.of(
                new Suite(
                    sides.map(TodaysBenchmarks.Outcome::builds),
                    sides.baseline().warnings(),
                    false,
                    List.of())),
            BRIEFLY,
            rules),
        new JmhSettings(BRIEFLY, List.of(), Optional.empty()),
        Shard.WHOLE,
        false,
        Optional.empty(),
        Shortcuts.none());
  }

  private DryRun dryRun(Tree old, Tree today) throws IOException {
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
    assertThat(alone.untimed()).hasSize(2).allMatch(Finding::isUntimed);
    assertThat(String.join("\n", alone.warnings()))
        .contains("today's version of A.java", "neither side runs them: A.renamed, Gone.use");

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
    assertThat(run.timed()).containsExactly(Map.entry("demo.A.use (thrpt)", "it runs demo.Lib.a"));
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
}
