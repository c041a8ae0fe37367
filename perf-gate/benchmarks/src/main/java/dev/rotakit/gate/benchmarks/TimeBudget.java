package dev.rotakit.gate.benchmarks;

import dev.rotakit.gate.run.Progress;
import java.time.Duration;
import java.util.Optional;

/** What {@code --time-limit} still allows. Without one, everything. */
final class TimeBudget {
  private final Optional<Duration> limit;
  private final Progress progress;
  private Duration reserved = Duration.ZERO;
  private boolean hasAdmitted;

  TimeBudget(Optional<Duration> limit, Progress progress) {
    this.limit = limit;
    this.progress = progress;
  }

  Optional<Duration> limit() {
    return limit;
  }

  boolean hasRoomFor(Duration work) {
    return limit
        .map(end -> progress.elapsed().plus(reserved).plus(work).compareTo(end) < 0)
        .orElse(true);
  }

  /** The estimate may be wrong, so the first benchmark to ask is always tried. */
  boolean admits(Duration benchmark) {
    boolean fits = hasRoomFor(hasAdmitted ? benchmark : Duration.ZERO);
    hasAdmitted = true;
    return fits;
  }

  boolean isUp() {
    return !hasRoomFor(Duration.ZERO);
  }

  /** Choosing what to time may take the first half, so that the second is left for verdicts. */
  boolean isHalfGone() {
    return !hasRoomFor(progress.elapsed());
  }

  /** For work that comes last. */
  void reserve(Duration time) {
    reserved = time;
  }
}
