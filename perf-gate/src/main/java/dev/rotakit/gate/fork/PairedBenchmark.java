package dev.rotakit.gate.fork;

import com.sun.management.ThreadMXBean;
import dev.rotakit.gate.plan.Build;
import dev.rotakit.gate.plan.Cell;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Times two contenders in one JVM, in slices A B B A of about a millisecond on the same array and
 * shifts, so that whatever the machine does, it does to both.
 *
 * <p>Three biases are averaged out: the side that opens alternates between rounds, the array moves
 * between rounds, and the side that is loaded first alternates between forks.
 */
public class PairedBenchmark extends CellState {
  private static final long ROUND_NANOS = 4_000_000;
  private static final long ARRAY_POOL_BYTES = 16L << 20;
  private static final int MAX_ARRAYS = 16;

  /** What one iteration adds up to. JMH zeroes it before each. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Totals {
    public long rotations;
    public long candidateNanos;
    public long opponentNanos;
    public long allocatedBytes;
    public double candidateMoves;
    public double opponentMoves;
    public long rawPath;
  }

  @Param("memmove")
  public String opponent;

  @Param("build")
  public String opponentBuild;

  /** How many sides have their moves counted: none, the candidate, or both. */
  @Param("0")
  public int counted;

  /** For calibration: the candidate makes this share of further rotations, uncredited. */
  @Param("0")
  public double handicap;

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final List<Object> arrays = new ArrayList<>();
  private final double[] moves = new double[2];
  private Contender candidate;
  private Contender other;
  private int round;
  private int cursor;
  private int slice = 1;
  private double owed;

  @Setup(Level.Trial)
  public void prepare() {
    haltWithParent();
    List<Cell> cells = List.of(cell(), cell().with(opponent));
    List<Build> builds = List.of(Build.decode(build), Build.decode(opponentBuild));
    Contender[] sides = new Contender[2];
    for (int side : new int[] {fork % 2, 1 - fork % 2}) {
      sides[side] = new Contender(cells.get(side), builds.get(side), seed);
    }
    candidate = sides[0];
    other = sides[1];
    for (int side = 0; side < counted; side++) {
      moves[side] = Contender.movesPerElement(cells.get(side), builds.get(side), seed);
    }
    Workload workload = new Workload(cell().type(), cell().length());
    Random random = new Random(seed + fork);
    do {
      arrays.add(workload.create(random));
    } while (arrays.size() < MAX_ARRAYS && (arrays.size() + 1) * bytes <= ARRAY_POOL_BYTES);
  }

  @Benchmark
  public Object pair(Totals totals) {
    Object data = arrays.get(round / 2 % arrays.size());
    boolean candidateOpens = (round++ + fork / 2) % 2 == 0;
    long started = System.nanoTime();
    for (int turn = 0; turn < 4; turn++) {
      if ((turn == 0 || turn == 3) == candidateOpens) {
        timeCandidate(data, totals);
      } else {
        totals.opponentNanos += time(other, data, slice);
      }
    }
    totals.rotations += 2L * slice;
    totals.candidateMoves = moves[0];
    totals.opponentMoves = moves[1];
    totals.rawPath = candidate.hasRawPath ? 1 : 0;
    cursor = (cursor + slice) % candidate.passLength();
    // Grows or shrinks gently, so that one stalled round does not throw the length off.
    double scale = Math.max(0.5, Math.min(2, (double) ROUND_NANOS / (System.nanoTime() - started)));
    slice = (int) Math.max(1, Math.round(slice * scale));
    return data;
  }

  private void timeCandidate(Object data, Totals totals) {
    owed += slice * handicap;
    int extra = (int) owed;
    owed -= extra;
    long before = threads.getCurrentThreadAllocatedBytes();
    totals.candidateNanos += time(candidate, data, slice + extra);
    totals.allocatedBytes += threads.getCurrentThreadAllocatedBytes() - before;
  }

  private long time(Contender contender, Object data, int rotations) {
    long started = System.nanoTime();
    contender.run(data, cursor, rotations);
    return System.nanoTime() - started;
  }
}
