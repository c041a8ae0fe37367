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
 * @param port where the gate hands out turns, on the loopback interface
 * @param records whether Flight Recorder records the measured iterations
 */
public record ForkRequest(
    String benchmark,
    String mode,
    Map<String, String> params,
    List<String> jmhArgs,
    List<String> jvmArgs,
    List<String> jvmArgsAppend,
    Iterations warmUp,
    Iterations measurement,
    int port,
    boolean records)
    implements Serializable {
  public static final String RESULT = "result.json";
  public static final String DONE = "done";
  public static final String ERROR = "error.txt";
  public static final String RECORDING = "recording.jfr";

  private static final String FILE = "request";

  int iterations() {
    return warmUp.count() + measurement.count();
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
