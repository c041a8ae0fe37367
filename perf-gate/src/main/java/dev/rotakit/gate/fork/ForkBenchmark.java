package dev.rotakit.gate.fork;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The one benchmark: an iteration is a pass over all bouts of a {@link Job}. JMH would start a JVM
 * for each cell and time contenders one after another, so the slices are timed in here.
 */
@State(Scope.Thread)
public class ForkBenchmark {
  public static final int ITERATIONS = 5;

  /** The URI of the {@link Mailbox}. */
  @Param("file:/")
  public String mailbox;

  private Journal journal;
  private Timer timer;

  @Setup(Level.Trial)
  public void prepare() throws IOException, ClassNotFoundException {
    Orphans.haltWithParent();
    Mailbox box = new Mailbox(Path.of(URI.create(mailbox)));
    Job job = box.job();
    journal = new Journal(box, job);
    timer = new Timer(journal);
    if (job instanceof Job.Inspect inspect) {
      new Inspector(journal, inspect.seed()).answer(inspect.questions());
    } else {
      timer.warmUp((Job.Time) job);
    }
  }

  @Benchmark
  public void pass() {
    timer.pass();
  }

  @TearDown(Level.Trial)
  public void finish() throws IOException {
    timer.report();
    journal.close();
  }
}
