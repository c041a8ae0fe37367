package dev.rotakit.gate.rotations.jmh;

import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.JmhMain;
import java.io.Writer;
import java.util.List;

/** Runs JMH's own command line on our benchmark, in a JVM whose options its forks inherit. */
public record PlainJmh(Build build, List<String> jvmArgs) {
  /** Returns JMH's exit code. */
  public int run(List<String> jmhArgs, Writer out, Writer err) {
    return new ChildJvm(jvmArgs, build.asEnvironment(), JmhMain.class.getName(), jmhArgs, out, err)
        .exitCode();
  }
}
