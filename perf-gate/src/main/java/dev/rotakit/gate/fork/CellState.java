package dev.rotakit.gate.fork;

import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.plan.ElementType;
import dev.rotakit.gate.plan.Split;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parameters that both benchmarks share. The runner sets all of them. */
@State(Scope.Thread)
public abstract class CellState {
  private static final long ORPHAN_POLL_MILLIS = 250;

  @Param("auto")
  public String algorithm;

  @Param("int")
  public String type;

  @Param("65536")
  public long bytes;

  @Param("uniform")
  public String split;

  @Param("build")
  public String build;

  @Param("1")
  public long seed;

  /** The number of this fork among the cell's forks, from 0. */
  @Param("0")
  public int fork;

  final Cell cell() {
    return new Cell(algorithm, ElementType.parse(type), bytes, Split.parse(split));
  }

  /** A parent that is killed outright cannot stop its fork, so the fork watches for that. */
  static void haltWithParent() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    Thread watcher =
        new Thread(
            () -> {
              while (ProcessHandle.current().parent().equals(parent)
                  && parent.map(ProcessHandle::isAlive).orElse(true)) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(ORPHAN_POLL_MILLIS));
              }
              Runtime.getRuntime().halt(1);
            });
    watcher.setDaemon(true);
    watcher.start();
  }
}
