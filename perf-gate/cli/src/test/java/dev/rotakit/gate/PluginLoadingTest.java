package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import dev.rotakit.gate.rotations.loading.Build;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/** A plugin sees what its application would give it, and is found as it would be there. */
@Slow
class PluginLoadingTest {
  @TempDir Path folder;

  private Cli sweep(String algorithms, Path... plugins) {
    List<Object> args =
        new ArrayList<>(List.of("sweep", "--algorithms", algorithms, "--sizes", 256, "--forks", 1));
    args.addAll(List.of("--out", folder.resolve("out")));
    for (Path plugin : plugins) {
      args.addAll(List.of("--plugin", plugin));
    }
    return Cli.run(args.toArray());
  }

  @Test
  void ourLibrariesAreHiddenUntilTheyAreNamed() throws IOException, URISyntaxException {
    Path plugin = Fixtures.fromTheManual(folder.resolve("p"), "ViaGuava");
    Path guava = Path.of(Ints.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertThat(Cli.run("verify", "--plugin", plugin).exits(1).out())
        .contains("Rule 11", "missing dependency", "com.google.common.primitives.Ints");
    assertThat(sweep("via-guava", plugin).exits(3).err()).contains("NoClassDefFoundError");
    assertThat(Cli.run("verify", "--plugin", plugin, "--plugin", guava).exits(0).out())
        .contains("the raw path ran on int[] of 2 to 4 million elements");
  }

  @Test
  void aPluginGetsItsOwnVersionAndTheReferenceKeepsOurs() throws IOException {
    Path plugin = Files.createDirectories(folder.resolve("p"));
    Fixtures.compile(
        plugin,
        Files.writeString(
            folder.resolve("Ints.java"),
            "package com.google.common.primitives; public class Ints { public static void mine() {} }"));
    Fixtures.plugin(
        plugin, "Mine", "mine", "com.google.common.primitives.Ints.mine();" + Fixtures.FLIP);
    Cli.run("moves", "--plugin", plugin, "--algorithm", "mine", "--shift", 1).exits(0);
    sweep("mine,guava", plugin).exits(0);
  }

  /** Compiles one class of the package "guest", which the module alone provides. */
  private Path modular(String members) throws IOException {
    Path classes = Files.createDirectories(folder.resolve("module"));
    Fixtures.compile(
        classes, Files.writeString(folder.resolve("Mine.java"), "package guest; " + members));
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, Opcodes.ACC_MODULE, "module-info", null, null, null);
    ModuleVisitor module = writer.visitModule("guest", 0, null);
    module.visitRequire("java.base", Opcodes.ACC_MANDATED, null);
    module.visitRequire("dev.rotakit", 0, null);
    module.visitProvide("dev/rotakit/RotationAlgorithm", "guest/Mine");
    Files.write(classes.resolve("module-info.class"), writer.toByteArray());
    assertThat(classes.resolve(Build.SERVICE_FILE)).doesNotExist();
    return classes;
  }

  @Test
  void aProvidesClauseIsEnough() throws IOException {
    Path plugin =
        modular(
            """
            public class Mine implements dev.rotakit.RotationAlgorithm {
              public String name() { return "mine"; }
              public void rotate(dev.rotakit.Sequence s, long from, long middle, long to) { %s }
            }"""
                .formatted(Fixtures.FLIP));
    assertThat(Cli.run("verify", "--plugin", plugin).exits(0).out()).startsWith("mine passes");
  }

  @Test
  void aStaticProviderMethodIsCalled() throws IOException {
    Path plugin =
        modular(
            """
            public class Mine {
              public static dev.rotakit.RotationAlgorithm provider() {
                return new dev.rotakit.plugins.Buffered(new dev.rotakit.plugins.BlockSwap());
              }
            }""");
    assertThat(Cli.run("verify", "--plugin", plugin).exits(0).out())
        .startsWith("buffered-block-swap passes");
    assertThat(Cli.run("list", "--plugin", plugin).exits(0).out())
        .containsPattern("buffered-block-swap +\\S*module");
    sweep("buffered-block-swap", plugin).exits(0);
  }

  @ParameterizedTest
  @CsvSource({"verify,1,Rule 8", "list,3,System.exit", "sweep,3,Mine.<clinit>"})
  void exitingWhileItLoadsIsNoPass(String command, int exitCode, String said) throws IOException {
    Path plugin =
        Fixtures.plugin(folder, "Mine", "mine", Fixtures.FLIP, "static { System.exit(0); }");
    // The option makes it run in a JVM of its own.
    assertThat(Cli.run(command, "--plugin", plugin, "--jvm-args=-Dapart").exits(exitCode).err())
        .contains(said);
  }

  @Test
  void aProviderFullOfStubsIsListedWithTheRest() throws IOException {
    Path plugin =
        Fixtures.plugin(
            folder,
            "Mine",
            "mine",
            Fixtures.FLIP,
            """
            public int priority() { throw new UnsupportedOperationException(); }
            public String description() { return null; }
            public java.util.Map<String, String> options() { return null; }""");
    Cli list = Cli.run("list", "--plugin", plugin).exits(0);
    assertThat(list.out()).contains("mine", "auto");
    assertThat(list.err()).contains("description()", "options()");
  }
}
