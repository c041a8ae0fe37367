package dev.rotakit.gate.rotations.timing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** The secondary result in which JMH carries what {@link CellProfiler} has to say to its host. */
public final class TurnResult extends ScalarResult {
  private static final long serialVersionUID = 1;
  private static final String LABEL = "rotakit.turn";
  private static final long THIS_PROCESS = ProcessHandle.current().pid();

  /** The fork's. */
  public final long process = THIS_PROCESS;

  /** Whose the next iteration is, as an index into {@link Job#sides}. Negative for nobody's. */
  public final int nextSide;

  private final @Nullable Report report;

  TurnResult(@Nullable Report report, int nextSide) {
    super(LABEL, 1, "turns", AggregationPolicy.SUM);
    this.report = report;
    this.nextSide = nextSide;
  }

  public static Optional<TurnResult> in(IterationResult result) {
    return result.getRawSecondaryResults().get(LABEL).stream()
        .map(TurnResult.class::cast)
        .findFirst();
  }

  /** JMH's time for the iteration. */
  public static long nanosOf(IterationResult result) {
    return Math.round(result.getRawPrimaryResults().iterator().next().getScore());
  }

  public Optional<Report> report() {
    return Optional.ofNullable(report);
  }
}
