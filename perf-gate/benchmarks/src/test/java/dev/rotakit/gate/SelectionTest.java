package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ObjectArrays;
import dev.rotakit.gate.io.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every route by which a change can reach a benchmark. One pair of builds has them all, each with
 * code of its own, so that a benchmark can be chosen only for its own route.
 */
class SelectionTest {
  /**
   * In the candidate, 1 becomes 2 where it has a mark, and what is in double brackets is swapped.
   */
  private static final String ROUTES =
      """
      public static class Direct { static int n() { return #; } static int same() { return 1; } }
      @Benchmark public int direct() { return Direct.n(); }
      @Benchmark public int skippedBesideAChange() { return Direct.same(); }

      static class NeverLoaded { int n() { return #; } }
      @Benchmark public int skippedAlways() { return new StringBuilder("a").reverse().toString().length(); }

      public static class Named implements java.util.function.IntSupplier { public int getAsInt() { return #; } }
      public static class Plain implements java.util.function.IntSupplier { public int getAsInt() { return 1; } }
      @State(Scope.Thread) public static class ByName {
        @Param({"Named", "Plain"}) String type;
        java.util.function.IntSupplier made;
        @Setup public void make() throws Exception { made = (java.util.function.IntSupplier) Class.forName("demo.Demo$" + type).getConstructor().newInstance(); }
      }
      @Benchmark public int reflection(ByName state) { return state.made.getAsInt(); }

      int calls;
      static class Rare { static int n() { return #; } }
      @Benchmark public int rarePath() { return ++calls == -1 ? Rare.n() : 0; }
      @Benchmark public Object rareReflection() throws Exception { return ++calls == -1 ? Class.forName("x" + calls) : null; }
      @Benchmark public Object rareResource() { return ++calls == -1 ? getClass().getResourceAsStream("x" + calls) : null; }

      public static class Constant { static { System.setProperty("constant", "#"); } }
      @Benchmark public Object rareClassByAConstant() throws Exception { return ++calls == -1 ? Class.forName("demo.Demo$Constant", true, null) : null; }
      @Benchmark public Object rareResourceByAConstant() { return ++calls == -1 ? getClass().getResourceAsStream("../changed.txt") : null; }
      @Benchmark public Object rareResourceOfTwo() { return ++calls == -1 ? getClass().getResourceAsStream(calls < 0 ? "/changed.txt" : "/same.txt") : null; }
      @Benchmark public Object constantsThatAreTheSame() throws Exception { return ++calls == -1 ? Class.forName("demo.Demo$Plain").getResourceAsStream("/same.txt") : null; }

      @State(Scope.Thread) public static class Reloaded {
        String name = "demo.Demo$Plain";
        @Setup(Level.Iteration) public void load() throws Exception { Class.forName(name); }
      }
      @Benchmark public void sameClassInEachIteration(Reloaded state) {}
      static class Reset { static int n() { return #; } }
      @State(Scope.Thread) public static class Second { int data; @Setup(Level.Iteration) public void next() { data = data < 5 ? data + 1 : Reset.n(); } }
      @Benchmark public int laterIteration(Second state) { return state.data; }
      @Benchmark public Object otherClassLater() throws Exception { return Class.forName(++calls == -1 ? "demo.Demo$Named" : "demo.Demo$Plain"); }

      @State(Scope.Thread) public static class Nested {
        final Object found = new java.net.URLClassLoader(new java.net.URL[0]).getResourceAsStream("changed".concat(".txt"));
      }
      @Benchmark public Object ownLoader(Nested state) { return state.found; }
      @State(Scope.Thread) public static class Made {
        final Object found = java.net.URLClassLoader.newInstance(new java.net.URL[0]).getResourceAsStream("changed".concat(".txt"));
      }
      @Benchmark public Object loaderFromAFactory(Made state) { return state.found; }
      @State(Scope.Thread) public static class Secured {
        final Object found = new java.security.SecureClassLoader() {}.getResourceAsStream("changed".concat(".txt"));
      }
      @Benchmark public Object secureLoader(Secured state) { return state.found; }

      public static class Invoked { public static int n(int calls) { return calls == -1 ? Behind.n() : 0; } }
      static class Behind { static int n() { return #; } }
      @State(Scope.Thread) public static class Found {
        java.lang.reflect.Method method;
        @Setup public void find() throws Exception { method = Invoked.class.getMethod("n", int.class); }
      }
      @Benchmark public Object rarePathBehindReflection(Found state) throws Exception { return state.method.invoke(null, ++calls); }

      @State(Scope.Thread) public static class Handled {
        java.lang.invoke.MethodHandle handle;
        @Param({"Rare", "Direct"}) String owner;
        @Setup public void find() throws Exception { handle = java.lang.invoke.MethodHandles.lookup().findStatic(Class.forName("demo.Demo$" + owner), owner.equals("Rare") ? "n" : "same", java.lang.invoke.MethodType.methodType(int.class)); }
      }
      @Benchmark public int rareHandle(Handled state) throws Throwable { return ++calls == -1 ? (int) state.handle.invokeExact() : 0; }

      public interface Service { int n(); }
      public static class One implements Service { public int n() { return 1; } }
      public static class Two implements Service { public int n() { return 2; } }
      @State(Scope.Thread) public static class Served { final Service service = java.util.ServiceLoader.load(Service.class).findFirst().get(); }
      @Benchmark public int serviceFile(Served state) { return state.service.n(); }

      @State(Scope.Thread) public static class Held { final java.util.function.IntSupplier later = () -> #; }
      @Benchmark public int lambda(Held state) { return ++calls == -1 ? state.later.getAsInt() : 0; }

      public static class Base { int n() { return 1; } int m() { return 1; } }
      public static class Gains extends Base { [[|int n() { return 2; }]] }
      public static class Loses extends Base { [[int m() { return 2; }|]] }
      @State(Scope.Thread) public static class Gained { final Base object = new Gains(); }
      @State(Scope.Thread) public static class Lost { final int data = ((Base) new Loses()).m(); }
      @Benchmark public int addedOverride(Gained state) { return ++calls == -1 ? state.object.n() : 0; }
      @Benchmark public int removedOverride(Lost state) { return state.data; }

      static class Key { [[|@Override public int hashCode() { return 0; }]] }
      @Benchmark public Object calledByTheJdk() { return ++calls == -1 ? java.util.Set.of(new Key()) : null; }

      static class Late { static void work() { System.setProperty("late", "#"); } }
      @State(Scope.Benchmark) public static class Background {
        @Setup public void start() { new java.util.Timer(true).schedule(new java.util.TimerTask() { public void run() { Late.work(); } }, 60_000); }
      }
      @Benchmark public void otherThread(Background state) {}

      static class Table { static final int[] CELLS = new int[#]; }
      @Benchmark public int initialiser() { return Table.CELLS.length; }
      @Benchmark public int initialiserAgain() { return Table.CELLS[0]; }

      @State(Scope.Thread) public static class Data { int[] cells; @Setup public void fill() { cells = new int[#]; } }
      @Benchmark public int setup(Data state) { return state.cells.length; }
      @State(Scope.Thread) public static class Switched {
        @Param({"1", "2"}) int kind; int data;
        @Setup public void fill() { data = kind == 1 ? Direct.n() : Direct.same(); }
      }
      @Benchmark public int setupOfOneCombination(Switched state) { return state.data; }

      static class Padded { [[|long padding;]] }
      @Benchmark public Object fields() { return new Padded(); }

      @State(Scope.Thread) public static class Read {
        @Param({"changed.txt", "same.txt", "added.txt"}) String name; boolean found;
        @Setup public void read() { found = getClass().getResourceAsStream("/" + name) != null; }
      }
      @Benchmark public boolean resource(Read state) { return state.found; }
      @State(Scope.Thread) public static class ReadBySystem { final Object in = ClassLoader.getSystemResourceAsStream("changed.txt"); }
      @Benchmark public Object systemResource(ReadBySystem state) { return state.in; }

      @State(Scope.Thread) public static class Beside {
        boolean found;
        @Setup public void open() { found = new java.io.File(getClass().getProtectionDomain().getCodeSource().getLocation().getPath(), "../data").exists(); }
      }
      @Benchmark public boolean fileBesideTheBuild(Beside state) { return state.found; }
      @Benchmark @Fork(jvmArgs = "-Djava.library.path=native") public void nativeLibrary() {}
      @Benchmark @Fork(jvmArgs = "-javaagent:agent.jar") public void agent() {}

      @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @interface Size { int value(); }
      @Size(#) static class Marked {}
      static class MarkedMethod { @Size(#) void neverRun() {} }
      @Benchmark public int annotation() { return Marked.class.getAnnotation(Size.class).value(); }
      @Benchmark public Object annotationOfAMethod() throws Exception { return MarkedMethod.class.getDeclaredMethod("neverRun").getAnnotations(); }

      @State(Scope.Thread) public static class Weary {
        int work;
        String name = "Named";
        @TearDown(Level.Iteration) public void rest() throws Exception { if (work > 50) Class.forName("demo.Demo$" + name).getMethod("getAsInt").invoke(Class.forName("demo.Demo$" + name).getConstructor().newInstance()); }
      }
      @Benchmark public void wearyIdle(Weary state) {}
      @Benchmark public void wearyWorking(Weary state) throws Exception { state.work++; Thread.sleep(1); }

      @Benchmark public int dependency() { return lib.Lib.n(); }
      @State(Scope.Thread) public static class Throwing { @Setup public void fail() { System.clearProperty("luck"); throw new IllegalStateException("no luck"); } }
      @Benchmark public void untraceable(Throwing state) {}
      @Benchmark public int brokenBeforeAChange(Throwing state) { return Direct.n(); }
      """;

  @TempDir static Path shared;
  private static String before;
  private static String after;
  private static JsonNode dryRun;

  @BeforeAll
  static void trace() throws IOException {
    before = build("old", "1", "$1", "One");
    after = build("new", "2", "$2", "Two");
    Files.writeString(shared.resolve("new/classes/added.txt"), "");
    Files.writeString(shared.resolve("new/data"), "");
    dryRun = gate(before, after, "--dry-run", "--json").exits(0).json();
  }

  private static String build(String name, String number, String choice, String provider)
      throws IOException {
    Path folder = Files.createDirectories(shared.resolve(name));
    Path library = Files.createDirectories(folder.resolve("library"));
    Fixtures.compile(
        library,
        Files.writeString(
            folder.resolve("Lib.java"),
            "package lib; public class Lib { public static int n() { return " + number + "; } }"));
    String classPath =
        JmhProject.classPath(
            folder,
            ROUTES.replace("#", number).replaceAll("\\[\\[(.*?)\\|(.*?)]]", choice),
            library);
    Path classes = folder.resolve("classes");
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services")).resolve("demo.Demo$Service"),
        "demo.Demo$" + provider);
    Files.writeString(classes.resolve("changed.txt"), number);
    Files.writeString(classes.resolve("same.txt"), "1");
    Files.writeString(Files.createDirectory(folder.resolve("native")).resolve("libx.so"), number);
    Files.writeString(folder.resolve("agent.jar"), "the same");
    return classPath;
  }

  private static Cli gate(String baseline, String candidate, String... more) {
    return JmhProject.gate(
        baseline,
        candidate,
        shared.resolve("out"),
        ObjectArrays.concat(more, "--jmh-args=-wi 0 -i 3 -r 10ms"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          direct                       | it may run demo.Demo$Direct.n
          reflection type=Named        | it runs demo.Demo$Named.getAsInt
          rarePath                     | it may run demo.Demo$Rare.n
          rareClassByAConstant         | it opens demo/Demo$Constant.class
          rareResourceByAConstant      | it opens changed.txt
          laterIteration               | it may run demo.Demo$Reset.n
          ownLoader                    | it opens changed.txt
          loaderFromAFactory           | it opens changed.txt
          secureLoader                 | it opens changed.txt
          rarePathBehindReflection     | it may run demo.Demo$Behind.n
          rareHandle owner=Rare        | it may run demo.Demo$Rare.n
          serviceFile                  | it opens META-INF/services/demo.Demo$Service
          lambda                       | it may run demo.Demo$Held.lambda$
          addedOverride                | it may run demo.Demo$Gains.n
          removedOverride              | it runs demo.Demo$Loses.m
          calledByTheJdk               | it may run demo.Demo$Key.hashCode
          otherThread                  | it may run demo.Demo$Late.work
          initialiser                  | it runs demo.Demo$Table.<clinit>
          initialiserAgain             | it runs demo.Demo$Table.<clinit>
          setup                        | it runs demo.Demo$Data.fill
          setupOfOneCombination kind=1 | it runs demo.Demo$Direct.n
          fields                       | it uses the class demo.Demo$Padded
          resource name=changed.txt    | it opens changed.txt
          resource name=added.txt      | it opens added.txt
          systemResource               | it opens changed.txt
          fileBesideTheBuild           | it opens data, which differs
          nativeLibrary                | its @Fork names native, which differs
          agent                        | it cannot be traced with -javaagent:
          annotation                   | it uses the class demo.Demo$Marked
          annotationOfAMethod          | it uses the class demo.Demo$MarkedMethod
          dependency                   | it may run lib.Lib.n
          untraceable                  | it could not be traced: java.lang.IllegalStateException: no luck
          """)
  void aSkipWouldBeWrong(String benchmark, String reason) {
    assertThat(dryRun.get("timed").path("demo.Demo." + benchmark + " (avgt)").asText())
        .startsWith(reason);
  }

  @Test
  void theOthersAreSkipped() {
    assertThat(dryRun.get("untimed").properties())
        .map(entry -> entry.getKey().replaceAll("demo.Demo.| .avgt.", ""))
        .containsExactlyInAnyOrder(
            "skippedAlways",
            // A timing would not come to these paths either, since the watch did not.
            "rareReflection",
            "rareResource",
            "rareResourceOfTwo",
            "otherClassLater",
            "sameClassInEachIteration",
            "wearyIdle",
            "wearyWorking",
            "constantsThatAreTheSame",
            "rareHandle owner=Direct",
            "skippedBesideAChange",
            "reflection type=Plain",
            "setupOfOneCombination kind=2",
            "resource name=same.txt");
  }

  @Test
  void aGateThatReachesNothingSaysWhatDiffersInEveryOutput() throws IOException {
    String text = gate(before, after, "--include=skipped").exits(0).out();
    assertThat(text)
        .startsWith("PASSED WITHOUT TIMING: 2 unchanged")
        .contains("not timed: it reaches nothing that differs");
    for (String output :
        List.of(
            text,
            Files.readString(shared.resolve("out/summary.md")),
            Files.readString(shared.resolve("out/report.html")))) {
      assertThat(output)
          .contains("What differs", "3 classes: ", "3 resources: ", "added.txt (added)");
    }
    assertThat(shared.resolve("out/unfinished")).doesNotExist();
    gate(before, after, "--include=skipped", "--dry-run").exits(0);
    assertThat(shared.resolve("out/verdict.json")).exists();
  }

  @Test
  @Slow
  void aBenchmarkThatWasBrokenAlreadyGetsAWarningUnlessItWouldReachTheChange() {
    assertThat(gate(before, after, "--include=untraceable").exits(0).err())
        .contains("broken on both sides", "IllegalStateException");
    assertThat(gate(before, after, "--include=brokenBeforeAChange").exits(3).out())
        .contains("unmeasured", "no luck");
  }

  @Test
  @Slow
  void theSameCodeIsTimedIfAFileBesideItMayDiffer(@TempDir Path folder) throws IOException {
    Path library = shared.resolve("old/library");
    String copy =
        JmhProject.classPath(
            folder.resolve("one"),
            ROUTES.replace("#", "1").replaceAll("\\[\\[(.*?)\\|(.*?)]]", "$1"),
            library);
    String other =
        JmhProject.classPath(
            folder.resolve("other"),
            ROUTES.replace("#", "1").replaceAll("\\[\\[(.*?)\\|(.*?)]]", "$1"),
            library);
    Files.writeString(folder.resolve("one/data"), "");
    assertThat(
            gate(
                    copy,
                    other,
                    "--dry-run",
                    "--json",
                    "--exclude=agent|untraceable|broken|esource|erviceFile")
                .json()
                .get("timed")
                .properties())
        .map(Map.Entry::getKey)
        .containsExactly("demo.Demo.fileBesideTheBuild (avgt)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@Fork(jvmArgsAppend = \"-Xint\") | its annotations differ",
        "@Fork(jvm = \"/other/java\") | its annotations differ",
        "@OperationsPerInvocation(2) | it may run demo.Demo.a",
        "@CompilerControl(CompilerControl.Mode.EXCLUDE) | JMH or the JDK reads META-INF/CompilerHints"
      })
  @Slow
  void optionsAndTheJdkCount(String annotation, String reason, @TempDir Path folder)
      throws IOException {
    String source = " @Benchmark public void a() {}";
    Cli run =
        gate(
            JmhProject.classPath(folder.resolve("old"), source),
            JmhProject.classPath(folder.resolve("new"), annotation + source),
            "--dry-run");
    assertThat(run.out())
        .contains(Text.withoutPackages(reason), "1 benchmark to time: about 1 min");
  }

  @Test
  @Slow
  void whatTheJdkLoadsByItselfReachesAll(@TempDir Path folder) throws IOException {
    String source =
        "@Benchmark public void a() {} public static class Charsets { int n() { return %s; } }";
    List<String> builds = new ArrayList<>();
    for (String number : List.of("1", "2")) {
      builds.add(JmhProject.classPath(folder.resolve(number), source.formatted(number)));
      Files.writeString(
          Files.createDirectories(folder.resolve(number + "/classes/META-INF/services"))
              .resolve("java.nio.charset.spi.CharsetProvider"),
          "demo.Demo$Charsets");
    }
    assertThat(gate(builds.get(0), builds.get(1), "--dry-run").out())
        .contains("the JDK may load a provider");
  }

  @Test
  void shardsShareWhatIsTimedEvenly() throws IOException {
    List<String> all = new ArrayList<>();
    for (String shard : List.of("1/2", "2/2")) {
      JsonNode timed =
          gate(
                  before,
                  after,
                  "--include=skipped|initialiser|reflection ",
                  "--shard=" + shard,
                  "--dry-run",
                  "--json")
              .json()
              .get("timed");
      assertThat(timed.size()).isBetween(1, 2);
      timed.fieldNames().forEachRemaining(all::add);
    }
    assertThat(all).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void eachBenchmarkIsWatchedForAFixtureThatLooksFurtherAfterLongWork() {
    Cli run =
        JmhProject.gate(
            before,
            after,
            shared.resolve("out"),
            "--dry-run",
            "--include",
            "weary",
            "--jmh-args=-wi 0 -i 2 -r 400ms");

    assertThat(run.exits(0).out())
        .containsPattern("timed +Demo.wearyWorking.*Named.getAsInt")
        .contains("1 to time");
  }
}
