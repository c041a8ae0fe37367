package dev.rotakit.gate.jmh;

import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.jmh.run.ForkFailure;
import dev.rotakit.gate.jmh.run.ForkOutcome;
import dev.rotakit.gate.jmh.run.Forks;
import dev.rotakit.gate.jmh.run.JmhSide;
import dev.rotakit.gate.jmh.run.Schedule;
import dev.rotakit.gate.jmh.run.Stretch;
import dev.rotakit.gate.jmh.run.TurnSample;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.JoinedForks;
import java.util.function.Consumer;

/** A benchmark that only the candidate has. It runs once, since one that cannot must not pass. */
record NewBenchmark(JmhSide side, Forks runner) {
  Finding run(boolean isOutOfTime, Consumer<JoinedForks> store) {
    if (isOutOfTime) {
      return note(Verdict.UNMEASURED, "new, and --time-limit ran out before it could run once");
    }
    Schedule schedule =
        Schedule.wholeForks(Stretch.of(new Both<>(side, side), runner.jmhArgs()).watched());
    try {
      ForkOutcome fork = runner.alone(side, schedule);
      double nanos =
          TurnSample.of(side.benchmark(), schedule, fork.turns())
              .timing("")
              .orElseThrow(() -> new ForkFailure(side, "has no score, or one of zero"))
              .totalPerOperation();
      JoinedForks row = new JoinedForks(side.benchmark().key().benchmark());
      row.add(fork.results());
      store.accept(row);
      return note(
              Verdict.NEW, "not in the baseline; " + Numbers.amount(nanos, "ns") + " in one fork")
          .with(new Scores(Double.NaN, nanos, "ns"));
    } catch (ForkFailure e) {
      return note(Verdict.UNMEASURED, "new, and " + e.getMessage());
    }
  }

  private Finding note(Verdict verdict, String note) {
    return Finding.note(
        side.benchmark().key().toString(), Measure.TIME_OVER_BASELINE, verdict, note);
  }
}
