package dev.rotakit.gate.rotations.tune;

import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Numbers;
import dev.rotakit.gate.report.Table;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.Sizes;
import dev.rotakit.gate.statistics.Estimate;
import java.util.List;

/** What tuning gained in each cell, as a speed over the default's. */
public record Gains(List<CellResult> outcomes) {
  private record Row(
      String type,
      long bytes,
      String algorithm,
      double gain,
      double low,
      double high,
      List<String> others) {
    static Row of(CellResult outcome) {
      Cell input = outcome.choice().sizes().input();
      Estimate time = outcome.choice().time();
      boolean stays = outcome.choice().algorithm().equals(TunePlan.DEFAULT);
      return new Row(
          input.type().toString(),
          input.bytes(),
          outcome.choice().algorithm(),
          1 / time.value(),
          stays ? 1 : 1 / time.high(),
          stays ? 1 : 1 / time.low(),
          outcome.losers());
    }

    boolean isTuned() {
      return !algorithm.equals(TunePlan.DEFAULT);
    }

    List<String> cells() {
      String interval = " (%s to %s)".formatted(Numbers.fixed(low, 2), Numbers.fixed(high, 2));
      return List.of(
          type,
          Sizes.format(bytes),
          algorithm,
          Numbers.fixed(gain, 2) + "x" + (isTuned() ? interval : ""),
          String.join("; ", others));
    }
  }

  private List<Row> rows() {
    return outcomes.stream().map(Row::of).toList();
  }

  public String text() {
    long tuned = rows().stream().filter(Row::isTuned).count();
    return Table.of(
                List.of("type", "size", "winner", "gain over " + TunePlan.DEFAULT, "others"),
                rows(),
                Row::cells)
            .text()
        + "%nAnother algorithm beats %s in %s of %s cells.%n"
            .formatted(TunePlan.DEFAULT, tuned, outcomes.size());
  }

  public String json() {
    return JsonFile.format(rows());
  }
}
