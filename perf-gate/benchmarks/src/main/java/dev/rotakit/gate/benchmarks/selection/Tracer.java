package dev.rotakit.gate.benchmarks.selection;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Collections2;
import com.google.common.collect.Lists;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.code.MethodName;
import dev.rotakit.gate.code.Trace;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.ClassPaths;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Traces benchmarks one after another, in as few JVMs as their options and their manners allow.
 * Requests go down the child's own pipe, and traces come back as plain strings in a folder that is
 * ours alone.
 */
final class Tracer implements AutoCloseable {
  /** The second iteration is there because a fixture may do other work the first time. */
  static final Phases BRIEFLY =
      new Phases(new Iterations(0, Duration.ofMillis(5)), new Iterations(2, Duration.ofMillis(5)));

  private static final Duration POLL = Duration.ofMillis(2);

  private final JmhSettings settings;
  private final Set<MethodName> enough;
  private final Path folder;
  private final BooleanSupplier isOutOfTime;
  private List<Object> startedFor = List.of();
  private @Nullable ChildJvm jvm;

  Tracer(JmhSettings settings, Set<MethodName> enough, Path folder, BooleanSupplier isOutOfTime) {
    this.enough = enough;
    this.settings = settings;
    this.folder = folder;
    this.isOutOfTime = isOutOfTime;
  }

  Trace trace(JmhSide side, Phases phases) {
    Trace trace;
    try {
      trace =
          isOutOfTime.getAsBoolean()
              ? Trace.failed(Obstacles.NO_TIME)
              : ask(jvmFor(side), side, phases);
    } catch (IOException e) {
      trace = Trace.failed("its JVM ended");
    }
    // One with no methods has hung or crashed. And the JDK keeps the providers that it has found.
    if (!trace.has(Trace.Event.RUNS)
        || trace.has(Trace.Event.LEAVES_A_THREAD)
        || trace.has(Trace.Event.SETS_A_PROPERTY)
        || trace.all(Trace.Event.LOOKS_UP).stream()
            .anyMatch(Obstacles.JDK_SERVICE.asMatchPredicate())) {
      endJvm();
    }
    return trace;
  }

  /** In a JVM of its own, for as long as a timing would run it in one. */
  Trace watch(JmhSide side, Phases phases) {
    endJvm();
    try {
      return trace(side, phases);
    } finally {
      endJvm();
    }
  }

  private ChildJvm jvmFor(JmhSide side) throws IOException {
    BenchmarkBuild build = side.build();
    List<String> options = new ArrayList<>(settings.jvmArgsOf(side).all());
    if (jvm != null && startedFor.equals(List.of(build, options))) {
      return jvm;
    }
    endJvm();
    startedFor = List.of(build, List.copyOf(options));
    options.addAll(
        List.of(
            "-javaagent:" + agent(),
            "-Djmh.ignoreLock=true",
            // Or JMH would start a process to find out.
            "-Djmh.blackhole.autoDetect=false"));
    jvm =
        new ChildJvm(
            build.jvm(),
            ChildJvm.ours(options, TraceMain.class.getName(), List.of()),
            Map.of(),
            Writer.nullWriter(),
            Writer.nullWriter());
    DataOutput out = new DataOutputStream(jvm.input());
    TraceRequest.write(Lists.transform(build.classPath(), Path::toString), out);
    TraceRequest.write(Collections2.transform(enough, MethodName::whole), out);
    return jvm;
  }

  /** It holds only the probes, and puts itself on the boot class path. */
  private Path agent() throws IOException {
    Path jar = folder.resolve("agent.jar");
    if (!Files.exists(jar)) {
      Manifest manifest = new Manifest();
      Map.of(
              "Manifest-Version",
              "1.0",
              "Premain-Class",
              TraceMain.class.getName(),
              "Can-Retransform-Classes",
              "true",
              "Boot-Class-Path",
              String.valueOf(jar.getFileName()))
          .forEach(manifest.getMainAttributes()::putValue);
      String name = Type.getInternalName(Probes.class) + ".class";
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
        out.putNextEntry(new JarEntry(name));
        out.write(ClassPaths.read(Objects.requireNonNull(Probes.class.getResource("/" + name))));
      }
    }
    return jar;
  }

  private Trace ask(ChildJvm child, JmhSide side, Phases phases) throws IOException {
    Path reply = folder.resolve("trace").toAbsolutePath();
    Files.deleteIfExists(reply);
    JmhRow.Key key = side.benchmark().key();
    DataOutputStream out = new DataOutputStream(child.input());
    new TraceRequest(
            key.benchmark(),
            key.mode(),
            key.params(),
            settings.jmhArgsOf(side).words(),
            phases,
            reply.toString())
        .writeTo(out);
    out.flush();
    Duration allowed = settings.patience(side.benchmark()).plus(phases.total().multipliedBy(2));
    Stopwatch watch = Stopwatch.createStarted();
    while (!Files.exists(reply) && !child.endsWithin(POLL)) {
      if (watch.elapsed().compareTo(allowed) > 0) {
        return Trace.failed("it took longer than --fork-timeout");
      } else if (isOutOfTime.getAsBoolean()) {
        return Trace.failed(Obstacles.NO_TIME);
      }
    }
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(reply)))) {
      return Trace.readFrom(in);
    }
  }

  /** The next trace then gets a new JVM. */
  void endJvm() {
    if (jvm != null) {
      jvm.close();
      jvm = null;
    }
  }

  @Override
  public void close() {
    endJvm();
  }
}
