package dev.rotakit.gate.fork;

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
 * The private folder through which a fork and its parent talk. JMH's own channel carries a fixed
 * set of numbers, and nothing at all from a fork that dies.
 */
public record Mailbox(Path folder) implements AutoCloseable {
  /**
   * Where a fork is.
   *
   * @param side an index into {@link Job#sides}, or negative while no contender runs
   * @param beat changes with every step
   */
  public record Pulse(int side, int beat) {}

  static final int NOBODY = -1;

  public static Mailbox holding(Job job) throws IOException {
    Mailbox box = new Mailbox(Files.createTempDirectory("rotakit-fork"));
    box.folder.toFile().deleteOnExit();
    box.files().forEach(file -> file.toFile().deleteOnExit());
    try (OutputStream file = Files.newOutputStream(box.jobFile());
        ObjectOutputStream out = new ObjectOutputStream(file)) {
      out.writeObject(job);
    }
    Files.write(box.pulseFile(), ByteBuffer.allocate(Long.BYTES).putInt(NOBODY).array());
    Files.createFile(box.journalFile());
    return box;
  }

  Job job() throws IOException, ClassNotFoundException {
    try (InputStream file = Files.newInputStream(jobFile())) {
      return (Job) new ObjectInputStream(new BufferedInputStream(file)).readObject();
    }
  }

  public Pulse pulse() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(pulseFile()));
    return new Pulse(bytes.getInt(), bytes.getInt());
  }

  /** As far as the fork got. */
  public List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (InputStream file = Files.newInputStream(journalFile())) {
      ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(file));
      while (true) {
        entries.add((Entry) in.readObject());
      }
    } catch (EOFException | ObjectStreamException | ClassNotFoundException e) {
      return entries;
    }
  }

  Path pulseFile() {
    return folder.resolve("pulse");
  }

  Path journalFile() {
    return folder.resolve("journal");
  }

  private Path jobFile() {
    return folder.resolve("job");
  }

  private List<Path> files() {
    return List.of(jobFile(), pulseFile(), journalFile());
  }

  @Override
  public void close() {
    files().forEach(file -> file.toFile().delete());
    folder.toFile().delete();
  }
}
