package dev.rotakit.gate.benchmarks;

import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.ForkResult;
import dev.rotakit.gate.benchmarks.forks.Forks;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.SideFailure;
import dev.rotakit.gate.benchmarks.forks.Stretch;
import dev.rotakit.gate.benchmarks.forks.TurnSample;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Figure;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.JoinedRow;
import java.util.function.Consumer;

/** A benchmark that only the candidate has. It runs once, since one that cannot must not pass. */
record NewBenchmark(JmhSide side, Forks runner) {
  Finding run(boolean isOutOfTime, Consumer<JoinedRow> store) {
    if (isOutOfTime) {
      return note(Verdict.UNMEASURED, "new, and --time-limit ran out before it could run once");
    }
    Schedule schedule =
        Schedule.wholeForks(Stretch.usual(new Both<>(side, side), runner.jmhArgs()).watched());
    try {
      ForkResult fork = runner.alone(side, schedule);
      double nanos =
          TurnSample.of(side.benchmark(), schedule, fork.turns())
              .timing("")
              .orElseThrow(() -> new SideFailure(side, "has no score, or one of zero"))
              .totalPerOperation();
      JoinedRow row = new JoinedRow(side.benchmark().key().benchmark());
      row.add(fork.results());
      store.accept(row);
      return note(Verdict.NEW, "not in the baseline; " + Unit.NANOS.format(nanos) + " in one fork")
          .with(new Scores(Double.NaN, nanos, Unit.NANOS));
    } catch (SideFailure e) {
      return note(Verdict.UNMEASURED, "new, and " + e.getMessage());
    }
  }

  private Finding note(Verdict verdict, String note) {
    return Finding.note(
        Figure.scoreOf(side.benchmark().key()), Measure.TIME_OVER_BASELINE, verdict, note);
  }
}
