package dev.rotakit.gate.rotation.timing;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The private folder through which a fork and its parent talk. Files outlast a fork that dies, and
 * no output of a plugin can get into them.
 */
public record JobFolder(Path folder) {
  /**
   * Where a fork is.
   *
   * @param side an index into {@link Job#sides}, or negative while no contender runs
   * @param beat changes with every step
   */
  public record Heartbeat(int side, int beat) {
    /** Whether the fork has warmed up, and waits for its turn to measure. */
    public boolean isWarm() {
      return side == WARM;
    }
  }

  static final int NOBODY = -1;
  static final int WARM = -2;

  public static JobFolder holding(Job job, Path folder) throws IOException {
    JobFolder files = new JobFolder(folder);
    try (OutputStream file = Files.newOutputStream(files.jobFile());
        ObjectOutputStream out = new ObjectOutputStream(file)) {
      out.writeObject(job);
    }
    Files.write(files.heartbeatFile(), ByteBuffer.allocate(Long.BYTES).putInt(NOBODY).array());
    Files.createFile(files.eventsFile());
    return files;
  }

  Job job() throws IOException, ClassNotFoundException {
    try (InputStream file = Files.newInputStream(jobFile())) {
      return (Job) new ObjectInputStream(new BufferedInputStream(file)).readObject();
    }
  }

  public Heartbeat heartbeat() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(heartbeatFile()));
    return new Heartbeat(bytes.getInt(), bytes.getInt());
  }

  /** As far as the fork got. */
  public List<LoggedEvent> events() throws IOException {
    List<LoggedEvent> events = new ArrayList<>();
    try (InputStream file = Files.newInputStream(eventsFile())) {
      ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(file));
      while (true) {
        events.add((LoggedEvent) in.readObject());
      }
    } catch (EOFException | ObjectStreamException | ClassNotFoundException e) {
      return events;
    }
  }

  Path heartbeatFile() {
    return folder.resolve("heartbeat");
  }

  Path eventsFile() {
    return folder.resolve("events");
  }

  private Path jobFile() {
    return folder.resolve("job");
  }
}
