package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.MoreFiles;
import dev.rotakit.gate.io.TempFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/**
 * Generates benchmarks that come to some code or data by a random route. Where that differs between
 * the builds, a skip would be wrong; where it does not, the same route must be skipped.
 */
class RandomRoutesTest {
  /**
   * A way for the class THIS to call {@code NEXT.go()}. NAME is that class's name, as no constant.
   */
  enum Step {
    CALL("return NEXT.go();"),
    LAMBDA("IntSupplier later = () -> NEXT.go(); return later.getAsInt();"),
    INITIALISER("return Held.VALUE; } static class Held { static final int VALUE = NEXT.go();"),
    CALLBACK(
        "return Objects.hashCode(new Object() { public int hashCode() { return NEXT.go(); } });"),
    THREAD("return java.util.concurrent.CompletableFuture.supplyAsync(NEXT::go).join();"),
    REFLECTION("return (int) Class.forName(NAME).getMethod(\"go\").invoke(null);"),
    HANDLE(
        "return (int) java.lang.invoke.MethodHandles.lookup().unreflect(Class.forName(NAME).getMethod(\"go\")).invoke();"),
    SYSTEM_LOADER(
        "return (int) ClassLoader.getSystemClassLoader().loadClass(NAME).getMethod(\"go\").invoke(null);"),
    OWN_LOADER(
        "return (int) new java.net.URLClassLoader(new java.net.URL[] {THIS.class.getProtectionDomain().getCodeSource().getLocation()}, null).loadClass(NAME).getMethod(\"go\").invoke(null);"),
    UNSAFE(
        "var field = sun.misc.Unsafe.class.getDeclaredField(\"theUnsafe\"); field.setAccessible(true); return ((sun.misc.Unsafe) field.get(null)).allocateInstance(Bare.class).hashCode(); } static class Bare { public int hashCode() { return NEXT.go(); }"),
    BEANS("return (int) new java.beans.Expression(Class.forName(NAME), \"go\", null).getValue();"),
    XML(
        "return (int) new java.beans.XMLDecoder(new ByteArrayInputStream((\"<java><object method='go' class='\" + NAME + \"'/></java>\").getBytes())).readObject();"),
    LOG_HANDLER(
        "java.util.logging.LogManager.getLogManager().readConfiguration(new ByteArrayInputStream((\"handlers=\" + NAME + \"$Log\").getBytes())); java.util.logging.Logger.getLogger(\"\").info(\"\"); return 0;");

    final String code;

    Step(String code) {
      this.code = code;
    }
  }

  /** What the route ends in. THIS names a file, a resource and a folder too. */
  enum End {
    CODE("return #;"),
    RESOURCE("return THIS.class.getResourceAsStream(\"/THIS\".concat(\".txt\")).read();"),
    SIBLING_OF_A_RESOURCE(
        "return new java.net.URL(THIS.class.getResource(\"/same.txt\"), \"THIS.txt\").openStream().read();"),
    SCANNER("return new Scanner(new File(\"THIS/data\")).nextInt();"),
    CHANNEL(
        "return java.nio.file.Files.readAllBytes(java.nio.file.Path.of(\"THIS\", \"data\"))[0];"),
    URL("return new java.net.URL(\"file:THIS/data\").openStream().read();"),
    PARENT_FOLDER("return new RandomAccessFile(\"../THIS.txt\", \"r\").read();"),
    EXISTENCE("return new File(\"THIS/only1\").exists() ? 1 : 0;"),
    LISTING("return new File(\"THIS\").list().length;"),
    PROCESS(
        "return new ProcessBuilder(System.getProperty(\"java.home\") + \"/bin/java\", \"@THIS/data\").start().waitFor();");

    final String code;

    End(String code) {
      this.code = code;
    }
  }

  /** When the benchmark takes it. A brief trace has two iterations, and the benchmark five. */
  enum When {
    SETUP("@Setup public void start() { n = FIRST.go(); }", ""),
    FIRST_CALL("", "if (state.n++ == 0) FIRST.go();"),
    LATE_CALL(
        "@Setup(Level.Iteration) public void next() { n++; }",
        "if (state.n == 4 && state.calls++ == 0) FIRST.go();"),
    LATE_FIXTURE("@Setup(Level.Iteration) public void next() { if (++n == 5) FIRST.go(); }", "");

    final String fixture;
    final String body;

    When(String fixture, String body) {
      this.fixture = fixture;
      this.body = body;
    }
  }

  record Route(When when, List<Step> steps, End end, boolean differs) {
    boolean mustBeTimed() {
      return differs || end == End.PROCESS;
    }
  }

  @Provide
  Arbitrary<List<Route>> programs() {
    return Combinators.combine(
            Arbitraries.of(When.class),
            Arbitraries.of(Step.class).list().ofMaxSize(3).uniqueElements(),
            Arbitraries.of(End.class),
            Arbitraries.of(true, true, false))
        .as(Route::new)
        .withoutEdgeCases()
        .list()
        .ofSize(12);
  }

  @Property(tries = 1, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void justWhatDiffersIsTimed(@ForAll("programs") List<Route> routes) throws IOException {
    Path folder = Files.createTempDirectory("routes");
    try {
      JsonNode timed =
          JmhProject.gate(
                  build(routes, folder.resolve("1"), "1"),
                  build(routes, folder.resolve("2"), "2"),
                  folder.resolve("out"),
                  "--baseline-dir=" + folder.resolve("1/work"),
                  "--candidate-dir=" + folder.resolve("2/work"),
                  "--jmh-args=-wi 0 -i 5 -r 10ms",
                  "--dry-run",
                  "--json")
              .exits(0)
              .json()
              .get("timed");
      for (int i = 0; i < routes.size(); i++) {
        String reason = timed.path("demo.Demo.b" + i + " (avgt)").asText();
        assertThat(reason).as("%s", routes.get(i)).doesNotContain("could not be traced");
        assertThat(!reason.isEmpty())
            .as("%s: %s", routes.get(i), reason)
            .isEqualTo(routes.get(i).mustBeTimed());
      }
    } finally {
      TempFolder.delete(folder);
    }
  }

  @Test
  @Slow
  void soItIsAtEveryStepAndEveryEnd() throws IOException {
    List<Route> routes = new ArrayList<>();
    for (boolean differs : List.of(true, false)) {
      Stream.of(Step.values())
          .forEach(step -> routes.add(new Route(When.LATE_CALL, List.of(step), End.CODE, differs)));
      Stream.of(End.values())
          .forEach(end -> routes.add(new Route(When.LATE_FIXTURE, List.of(), end, differs)));
    }
    justWhatDiffersIsTimed(routes);
  }

  private static String build(List<Route> routes, Path side, String number) throws IOException {
    StringBuilder members = new StringBuilder();
    write(side.resolve("classes/same.txt"), "1");
    for (int i = 0; i < routes.size(); i++) {
      Route route = routes.get(i);
      String prefix = "R" + i + "x";
      members.append(
          "@State(Scope.Thread) public static class S%s { int n, calls; %s } @Benchmark public void b%1$s(S%1$s state) { %s }"
              .formatted(i, route.when.fixture, route.when.body)
              .replace("FIRST", prefix + 0));
      for (int j = 0; j < route.steps.size(); j++) {
        members.append(link(prefix + j, route.steps.get(j).code, prefix + (j + 1)));
      }
      String last = prefix + route.steps.size();
      String value = route.differs ? number : "1";
      members.append(link(last, route.end.code.replace("#", value), ""));
      for (String file :
          List.of("classes/%s.txt", "%s.txt", "work/%s/data", "work/%s/only" + value)) {
        write(side.resolve(file.formatted(last)), value);
      }
    }
    return JmhProject.classPath(
        side,
        members
            .toString()
            .replaceAll("\\b(File|RandomAccessFile|ByteArrayInputStream)\\(", "java.io.$0")
            .replaceAll("\\b(Objects|Scanner)\\b", "java.util.$0")
            .replace("IntSupplier", "java.util.function.IntSupplier"));
  }

  private static String link(String name, String code, String next) {
    return """
        public static class THIS {
          public static int go() { try { return work(); } catch (Throwable e) { throw new AssertionError(e); } }
          public static class Log extends java.util.logging.StreamHandler { public void publish(java.util.logging.LogRecord r) { go(); } }
          static int work() throws Throwable { %s }
        }
        """
        .formatted(code)
        .replace("NAME", "\"demo.Demo$\".concat(\"NEXT\")")
        .replace("THIS", name)
        .replace("NEXT", next);
  }

  private static void write(Path file, String text) throws IOException {
    MoreFiles.createParentDirectories(file);
    Files.writeString(file, text);
  }
}
