package dev.rotakit.gate.rotation.timing;

import dev.rotakit.gate.results.Failure;
import dev.rotakit.gate.rotation.plan.Side;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** The fork's end of its {@link JobFolder}. What it writes survives a crash. */
final class EventLog {
  private final List<Side> sides;
  private final ObjectOutputStream events;

  /** Mapped, so that naming the side that runs costs no system call. */
  private final ByteBuffer heartbeat;

  private int beat;

  EventLog(JobFolder folder, Job job) throws IOException {
    sides = job.sides();
    events =
        new ObjectOutputStream(
            new BufferedOutputStream(Files.newOutputStream(folder.eventsFile())));
    try (FileChannel file =
        FileChannel.open(
            folder.heartbeatFile(), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      heartbeat = file.map(FileChannel.MapMode.READ_WRITE, 0, Long.BYTES);
    }
  }

  int indexOf(Side side) {
    return sides.indexOf(side);
  }

  /** From now on, a crash or a hang is this side's. */
  void blame(int side) {
    heartbeat.putInt(0, side).putInt(Integer.BYTES, ++beat);
  }

  void threw(Side side, Throwable thrown) {
    write(
        new LoggedEvent.Failed(
            side, new Failure(false, side.row().algorithm() + " threw " + thrown)));
  }

  void write(LoggedEvent event) {
    blame(JobFolder.NOBODY);
    try {
      events.writeObject(event);
      events.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void finish() throws IOException {
    write(new LoggedEvent.Done());
    events.close();
  }
}
