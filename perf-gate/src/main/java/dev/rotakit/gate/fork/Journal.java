package dev.rotakit.gate.fork;

import dev.rotakit.gate.plan.Side;
import dev.rotakit.gate.results.Failure;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** The fork's end of its {@link Mailbox}. What it writes survives a crash. */
final class Journal implements AutoCloseable {
  private final List<Side> sides;
  private final ObjectOutputStream entries;

  /** Mapped, so that naming the side that runs costs no system call. */
  private final ByteBuffer pulse;

  private int beat;

  Journal(Mailbox box, Job job) throws IOException {
    sides = job.sides();
    entries =
        new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(box.journalFile())));
    try (FileChannel file =
        FileChannel.open(box.pulseFile(), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      pulse = file.map(FileChannel.MapMode.READ_WRITE, 0, Long.BYTES);
    }
  }

  int indexOf(Side side) {
    return sides.indexOf(side);
  }

  /** From now on, a crash or a hang is this side's. */
  void blame(int side) {
    pulse.putInt(0, side).putInt(Integer.BYTES, ++beat);
  }

  void threw(Side side, Throwable thrown) {
    write(new Entry.Failed(side, new Failure(false, side.row().algorithm() + " threw " + thrown)));
  }

  void write(Entry entry) {
    blame(Mailbox.NOBODY);
    try {
      entries.writeObject(entry);
      entries.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    write(new Entry.Done());
    entries.close();
  }
}
