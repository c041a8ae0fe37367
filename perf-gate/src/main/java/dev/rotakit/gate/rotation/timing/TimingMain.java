package dev.rotakit.gate.rotation.timing;

import dev.rotakit.gate.run.ParentWatch;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The program of a fork. JMH would start a JVM for each cell and time the contenders one after
 * another, so the timing is our own.
 */
public final class TimingMain {
  private TimingMain() {}

  /** The one argument is the {@link JobFolder}. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    ParentWatch.haltWithParent(Path.of(args[0]));
    JobFolder folder = new JobFolder(Path.of(args[0]));
    Job job = folder.job();
    EventLog log = new EventLog(folder, job);
    if (job instanceof Job.Inspect inspect) {
      new Inspector(log, inspect.seed()).inspect(inspect.inspections());
    } else {
      ShuffledIterations timer =
          new ShuffledIterations((Job.Time) job, new Drivers()::rotation, log, new Counters.Real());
      timer.warmUp();
      log.blame(JobFolder.WARM);
      System.in.readAllBytes(); // The parent closes it when no other fork is running.
      log.blame(JobFolder.NOBODY);
      timer.measure();
    }
    log.finish();
    System.exit(0); // A plugin may have left threads behind.
  }
}
