package dev.rotakit.gate.benchmarks.harness;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All that one fork is to do. It travels to the host and the fork as a file in their folder. */
@SuppressWarnings("serial") // Its lists and its map are the JDK's.
public final class HostRequest implements Serializable {
  public static final String RESULT = "result.json";
  public static final String DONE = "done";
  public static final String ERROR = "error.txt";
  public static final String RECORDING = "recording.jfr";

  private static final String FILE = "request";

  final String benchmark;

  final String mode;
  final Map<String, String> params;

  /** The user's options, which the other fields override. */
  final List<String> jmhArgs;

  /** In JMH's three parts: those to prepend, the usual ones, and those to append. */
  final List<List<String>> jvmArgs;

  /** What JMH runs as its iterations. */
  final Phases turns;

  /** The author's iterations, at whose ends the fixtures run. */
  final Phases written;

  /** The secondary results that each turn reports. */
  final List<String> figures;

  /** Whether an operation is one call, whatever the batch size. */
  final boolean countsCalls;

  /** Whether the user asked for that before each iteration. */
  final boolean collectsGarbage;

  /** Where the gate hands out turns, on the loopback interface. */
  final int port;

  /** The fork sends it first, since any program can connect to that port. */
  final long password;

  /** Whether Flight Recorder records the measured iterations. */
  final boolean records;

  public HostRequest(
      String benchmark,
      String mode,
      Map<String, String> params,
      List<String> jmhArgs,
      List<List<String>> jvmArgs,
      Phases turns,
      Phases written,
      List<String> figures,
      boolean countsCalls,
      boolean collectsGarbage,
      int port,
      long password,
      boolean records) {
    this.benchmark = benchmark;
    this.mode = mode;
    // Java 8 cannot read the unmodifiable collections of later releases.
    this.params = new TreeMap<>(params);
    this.jmhArgs = new ArrayList<>(jmhArgs);
    this.jvmArgs = new ArrayList<>();
    jvmArgs.forEach(part -> this.jvmArgs.add(new ArrayList<>(part)));
    this.figures = new ArrayList<>(figures);
    this.turns = turns;
    this.written = written;
    this.countsCalls = countsCalls;
    this.collectsGarbage = collectsGarbage;
    this.port = port;
    this.password = password;
    this.records = records;
  }

  /** Whether the turns are parts of the author's iterations, and not those themselves. */
  boolean dividesIterations() {
    return !turns.equals(written);
  }

  public void writeTo(Path folder) throws IOException {
    try (ObjectOutputStream out =
        new ObjectOutputStream(Files.newOutputStream(folder.resolve(FILE)))) {
      out.writeObject(this);
    }
  }

  static HostRequest readFrom(Path folder) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(folder.resolve(FILE)))) {
      return (HostRequest) in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
