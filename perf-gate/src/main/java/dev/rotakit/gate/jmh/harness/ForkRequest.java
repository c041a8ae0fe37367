package dev.rotakit.gate.jmh.harness;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * All that one fork is to do. It travels to the host and the fork as a file in their folder.
 *
 * @param jmhArgs the user's options, which the other components override
 * @param turns what JMH runs as its iterations
 * @param written the author's iterations, at whose ends the fixtures run
 * @param figures the secondary results that each turn reports
 * @param port where the gate hands out turns, on the loopback interface
 * @param countsCalls whether an operation is one call, whatever the batch size
 * @param collectsGarbage whether the user asked for that before each iteration
 * @param records whether Flight Recorder records the measured iterations
 */
public record ForkRequest(
    String benchmark,
    String mode,
    Map<String, String> params,
    List<String> jmhArgs,
    List<String> jvmArgsPrepend,
    List<String> jvmArgs,
    List<String> jvmArgsAppend,
    Phases turns,
    Phases written,
    List<String> figures,
    boolean countsCalls,
    boolean collectsGarbage,
    int port,
    boolean records)
    implements Serializable {
  public static final String RESULT = "result.json";
  public static final String DONE = "done";
  public static final String ERROR = "error.txt";
  public static final String RECORDING = "recording.jfr";

  private static final String FILE = "request";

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

  static ForkRequest readFrom(Path folder) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(folder.resolve(FILE)))) {
      return (ForkRequest) in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
