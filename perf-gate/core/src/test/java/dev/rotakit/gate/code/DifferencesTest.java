package dev.rotakit.gate.code;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DifferencesTest {
  @TempDir Path folder;

  private Path compiled(String name, String source) throws IOException {
    Path classes = Files.createDirectories(folder.resolve(name));
    Path file = Files.writeString(folder.resolve("A.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), file.toString()))
        .isZero();
    return classes;
  }

  private static Differences between(List<Path> before, List<Path> after) {
    try (BuildFiles old = new BuildFiles(before);
        BuildFiles now = new BuildFiles(after)) {
      return Differences.between(old, now);
    }
  }

  private Path jar(String name, String attributes, Map<String, byte[]> files) throws IOException {
    Manifest manifest =
        new Manifest(
            new ByteArrayInputStream(
                ("Manifest-Version: 1.0\n" + attributes + "\n").getBytes(StandardCharsets.UTF_8)));
    MoreFiles.createParentDirectories(folder.resolve(name));
    try (JarOutputStream out =
        new JarOutputStream(Files.newOutputStream(folder.resolve(name)), manifest)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new JarEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return folder.resolve(name);
  }

  private byte[] returning(int number) throws IOException {
    return Files.readAllBytes(
        compiled("n" + number, "class A { int n() { return " + number + "; } }")
            .resolve("A.class"));
  }

  @Test
  void neitherTheOrderOfMethodsAndConstantsNorTheirLinesCount() throws IOException {
    String a = "String a() { return \"a\" + hashCode(); }";
    String b = "Runnable b() { return Thread::yield; }";
    assertThat(
            between(
                List.of(compiled("old", "class A {" + a + b + "}")),
                List.of(compiled("new", "class A {" + b + "\n" + a + "}"))))
        .isEqualTo(Differences.NONE);
  }

  @Test
  void aNewLambdaLeavesThoseOfOtherMethodsAsTheyWere() throws IOException {
    String others = "Runnable b() { return () -> b(); } Runnable c() { return () -> %s; } }";
    Differences found =
        between(
            List.of(
                compiled(
                    "old", "class A { Runnable a() { return null; }" + others.formatted("c()"))),
            List.of(
                compiled(
                    "new",
                    "class A { Runnable a() { return () -> a(); }" + others.formatted("b()"))));
    assertThat(found.methods().keySet())
        .map(method -> method.name().replaceAll("\\d", ""))
        .containsExactlyInAnyOrder("a", "lambda$a$", "lambda$c$");
    assertThat(found.places()).containsOnlyKeys(found.methods().keySet());
  }

  @Test
  void theTimeOfABuildIsNoDifferenceButAnyOtherAttributeIs() throws IOException {
    List<Path> old =
        List.of(jar("old.jar", "Bnd-LastModified: 1\nBuild-Time: 1\n 2\nMode: a\n", Map.of()));
    assertThat(between(old, List.of(jar("later.jar", "Bnd-LastModified: 2\nMode: a\n", Map.of()))))
        .isEqualTo(Differences.NONE);
    assertThat(
            between(old, List.of(jar("other.jar", "Bnd-LastModified: 1\nMode: b\n", Map.of())))
                .isEmpty())
        .isFalse();
  }

  @Test
  void eachKindIsNamedAndAChangedMethodHasItsLine() throws IOException {
    Differences found =
        between(
            List.of(
                compiled(
                    "old",
                    "class A { int a() { return 1; } void b() {} void c() {} } class Gone {} class F { int f; }")),
            List.of(
                compiled(
                    "new",
                    "class A {\n int a() { return 2; } synchronized void c() {} void d() {} } class F { long f; }")));
    assertThat(found.lines(3))
        .containsExactly(
            "2 classes: F, Gone (removed)", "4 methods: A.a, A.c, A.d (added) and 1 more");
    assertThat(found.placesInAStack()).containsEntry("A.a", "A.java:2");
  }

  @Test
  void aJarCountsAsTheLoaderReadsIt() throws IOException {
    Path one = jar("one.jar", "", Map.of("A.class", returning(1)));
    Path two = jar("two.jar", "", Map.of("A.class", returning(2)));
    assertThat(between(List.of(one, two), List.of(two, one)).lines(9))
        .containsExactly("1 jar: two.jar", "1 method: A.n");
    assertThat(between(List.of(one), List.of(folder.resolve("n1"))).isInCode()).isFalse();
    Path newer =
        jar(
            "newer.jar",
            "Multi-Release: true",
            Map.of("A.class", returning(1), "META-INF/versions/11/A.class", returning(2)));
    assertThat(between(List.of(one), List.of(newer)).lines(9)).contains("1 method: A.n");
    for (int side = 1; side <= 2; side++) {
      jar(side + "/lib/a b.jar", "", Map.of("A.class", returning(side)));
      jar(side + "/main.jar", "Class-Path: lib/a%20b.jar", Map.of());
    }
    assertThat(
            between(List.of(folder.resolve("1/main.jar")), List.of(folder.resolve("2/main.jar")))
                .lines(9))
        .containsExactly("1 jar: a b.jar", "1 method: A.n");
  }

  @Test
  void aClassThatCannotBeReadDiffers() throws IOException {
    Path damaged = jar("damaged.jar", "", Map.of("A.class", new byte[3]));
    assertThat(
            between(List.of(jar("a.jar", "", Map.of("A.class", returning(1)))), List.of(damaged))
                .classes())
        .containsOnlyKeys("A");
  }
}
