package dev.rotakit.gate.command;

import dev.rotakit.gate.io.Words;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Options for every JVM in which a plugin runs. */
public final class JvmOptions {
  public static final String NAME = "--jvm-args";

  @Option(
      names = NAME,
      paramLabel = "OPTIONS",
      description =
          "For the JVMs that run plugins or benchmarks, as in --jvm-args=\"-XX:+UseZGC --add-modules jdk.incubator.vector\".")
  private List<String> given = new ArrayList<>();

  public List<String> asGiven() {
    return given.stream().map(text -> "--jvm-args=" + text).toList();
  }

  /** Split at white space, except inside quotes. */
  public List<String> words() {
    return Words.of(NAME, given);
  }
}
