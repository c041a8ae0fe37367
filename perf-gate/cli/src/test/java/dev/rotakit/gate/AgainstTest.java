package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.checkout.Repository;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.Jvm;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code gate --against} as a program, with a build that takes no time. {@code .ci/checkout} has
 * Maven's.
 */
@Slow
class AgainstTest {
  @TempDir Path folder;

  private Cli rotakit(Path in, Map<String, String> environment, String... args) {
    Map<String, String> all = new HashMap<>(environment);
    all.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    return Cli.runAsProgram(in, List.of(), all, args);
  }

  private Cli against(Repository user, String ref) {
    return rotakit(
        user.root().resolve("module"),
        Map.of("GIT_INDEX_FILE", "elsewhere"),
        "gate",
        "--against",
        ref,
        "--build",
        "sh build.sh",
        "--benchmarks",
        "@path.txt",
        "--dry-run");
  }

  @Test
  void theWorkingTreeMeetsTheCommitThatItLeftAndEachIsBuiltOnceElsewhere() throws IOException {
    Repository user = Repository.in(folder.resolve("user"));
    List<String> scripts = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      String classPath =
          JmhProject.classPath(
              folder.resolve("v" + i),
              "@Benchmark public int a() { return %s; } @Benchmark public void b() {}"
                  .formatted(i));
      scripts.add(
          "echo '%s' >path.txt; echo built >>'%s'".formatted(classPath, folder.resolve("builds")));
    }
    user.write("module/build.sh", "echo '[ERROR] it is broken'; false")
        .write(".gitignore", "path.txt")
        .commit("broken");
    user.write("module/build.sh", scripts.get(0)).commit("the start");
    user.git("branch", "work");
    user.write("module/build.sh", "false").commit("later on main");
    user.git("checkout", "work");
    user.write("module/build.sh", scripts.get(1));

    Cli first = against(user, "main").exits(0);
    assertThat(first.out())
        .contains("1 to time; 1 reach nothing", "\"the start\"", "1 method: Demo.a");
    assertThat(first.err()).contains("sh -c 'sh build.sh'");
    assertThat(against(user, "main").exits(0).err()).contains("is built already");
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(2);
    assertThat(user.git("status", "--short", "--ignored")).isEqualTo("M module/build.sh");
    against(user, "HEAD~1")
        .isRefused("\"broken\" does not build: [ERROR] it is broken", "build.log");
  }

  @Test
  void sidesThatWriteToOnePlaceAreRefused() throws IOException {
    Repository user = Repository.in(folder.resolve("user"));
    String classPath = JmhProject.classPath(folder.resolve("v"), "@Benchmark public void a() {}");
    String build =
        "echo '%s' >path.txt; cp size '%s'".formatted(classPath, folder.resolve("v/classes"));
    user.write("module/build.sh", build).write("module/size", "1").commit("the start");
    user.write("module/size", "1000");
    against(user, "HEAD")
        .isRefused("has replaced " + folder.resolve("v/classes"), "install nothing");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aBuildEndsWithAGateThatIsKilled() throws Exception {
    Repository user = Repository.in(folder.resolve("user"));
    user.write("build.sh", "sleep 60 & wait").commit("the start");
    List<String> args =
        List.of("gate", "--against=HEAD", "--build=sh build.sh", "--benchmarks=a.jar");
    Map<String, String> cache = Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString());
    StringWriter said = new StringWriter();
    try (ChildJvm gate =
        new ChildJvm(
            Jvm.OURS.in(user.root()),
            ChildJvm.ours(List.of(), Main.class.getName(), args),
            cache,
            said,
            said)) {
      ProcessHandle process = ProcessHandle.of(gate.pid()).orElseThrow();
      while (started(process, "sleep").isEmpty() || started(process, "java").isEmpty()) {
        assertThat(gate.endsWithin(Duration.ofMillis(50))).as("%s", said).isFalse();
      }
      ProcessHandle build = started(process, "sleep").orElseThrow();
      process.destroyForcibly();
      // Where nothing collects orphans, one that has ended stays in the table, without a command.
      for (int wait = 0; wait < 400 && build.info().command().isPresent(); wait++) {
        Thread.sleep(50);
      }
      assertThat(build.info().command()).isEmpty();
    }
  }

  private static Optional<ProcessHandle> started(ProcessHandle parent, String command) {
    return parent
        .descendants()
        .filter(each -> each.info().command().orElse("").endsWith(command))
        .findFirst();
  }

  @Test
  void optionsThatNeedEachOtherSaySo() {
    Cli.run("gate", "--build", "make", "--out", folder).isRefused("--build needs --against");
    Cli.run("gate", "--against", "main", "--build", "make", "--out", folder)
        .isRefused("--build needs --benchmarks or --plugin");
    Cli.run("gate", "--against", "main", "--baseline", "a.jar", "--out", folder)
        .isRefused("--baseline has no effect");
    Cli.run("bisect", "--good", "v1", "--shard", "1/2", "--out", folder)
        .isRefused("--shard is for gate");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNameThatTheLocaleCannotSpellGetsAMessageAboutTheLocale() throws IOException {
    // Through a file, since this JVM's own locale may be unable to pass the name on.
    Path arguments =
        Files.writeString(
            folder.resolve("arguments"),
            Main.class.getName() + " gate --benchmarks caf\u00e9.jar --baseline old");
    Files.createDirectory(folder.resolve("old"));
    StringWriter said = new StringWriter();
    int exitCode =
        new ChildJvm(
                Jvm.OURS.in(folder),
                ChildJvm.ours(List.of(), "@" + arguments, List.of()),
                Map.of("LC_ALL", "C"),
                said,
                said)
            .exitCode();
    new Cli(exitCode, "", said.toString()).isRefused("LC_ALL=C.UTF-8");
  }

  @Test
  void startingAgainKeepsTheTemporaryFolder() throws IOException {
    Path plugin =
        Fixtures.plugin(
            folder.resolve("p"),
            "Telling",
            "telling",
            Fixtures.FLIP,
            "static { System.err.println(System.getProperty(\"java.io.tmpdir\")); }");
    StringWriter said = new StringWriter();
    new ChildJvm(
            List.of("-Djava.io.tmpdir=" + folder),
            Main.class,
            List.of("list", "--plugin", plugin.toString(), "--jvm-args=-Da=b"),
            said)
        .exitCode();
    assertThat(said.toString().lines()).contains(folder.toString());
  }
}
