package dev.rotakit.gate.command;

import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.DryRun;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.run.Run;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A gate that knows its two sides, and has not yet timed anything. */
public interface Gate {
  DryRun dryRun(Optional<Duration> timeLimit);

  /** Refuses what cannot be run, before the report's folder is touched. */
  Run.Whole prepare();

  /** May hand over what it has so far, for a report in case it is stopped. */
  Run.Measured measure(Optional<Duration> timeLimit, Consumer<Run.Measured> keep);

  /** Is called once the verdict has been published. */
  default void finish() {}

  /** Those that the builds give to forks, whose values no report may show. */
  default Stream<String> jvmOptions() {
    return Stream.of();
  }

  /** That of its inputs, which results store even where nothing is drawn at random. */
  default long seed() {
    return 1;
  }

  /** What it adds to the page. */
  Page.Sections sections(Results results, Judgement judgement);
}
