package dev.rotakit.gate.fork;

import dev.rotakit.gate.rotation.loading.Build;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.ParentWatch;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs JMH's own command line on our benchmark, in a JVM whose options its forks inherit. */
public record PlainJmh(Build build, List<String> jvmArgs) {
  /** Returns JMH's exit code. */
  public int run(List<String> jmhArgs, Writer out, Writer err) {
    String plugins =
        build.paths().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    return new ChildJvm(
            jvmArgs,
            Map.of(RotatedData.PLUGINS_VARIABLE, plugins),
            PlainJmh.class.getName(),
            jmhArgs,
            out,
            err)
        .exitCode();
  }

  public static void main(String[] args) throws IOException {
    ParentWatch.haltWithParent();
    org.openjdk.jmh.Main.main(args);
    System.exit(0);
  }
}
