package dev.rotakit.gate.measure;

import dev.rotakit.gate.fork.Job;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.plan.Bout;
import java.io.PrintWriter;
import java.util.List;

/** Gives every bout the same number of forks. */
public record Sweep(ForkSettings settings, int forks, PrintWriter out) {
  /** The fewest rounds are the eight shifts of a large array, whose mean is the score. */
  private static final Job.Effort EFFORT = new Job.Effort(50_000_000, 8);

  public Measured run(List<Bout> bouts) {
    List<Job.Question> checks =
        bouts.stream()
            .flatMap(bout -> bout.sides().stream())
            .map(side -> new Job.Question(side, false, List.of()))
            .toList();
    Progress progress = new Progress(out, checks.size());
    Engine engine = new Engine(settings);
    progress.at(0, "checking results");
    engine.inspect(checks);
    for (int fork = 1; fork <= forks; fork++) {
      engine.time(bouts, EFFORT, fork - 1);
      progress.at(fork == forks ? checks.size() : 0, "fork " + fork + " of " + forks);
    }
    return new Measured(engine.measurements(), Finding.about(engine.measurements().failures()));
  }
}
