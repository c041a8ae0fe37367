package dev.rotakit.gate.measure;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.plan.Cell;

/** A fork gave no usable time. */
public final class ForkFailure extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean wrongResult;

  ForkFailure(String reason, boolean wrongResult) {
    super(reason);
    this.wrongResult = wrongResult;
  }

  Finding about(Cell cell) {
    return Finding.note(
        cell.toString(),
        "time",
        wrongResult ? Verdict.WRONG : Verdict.UNMEASURED,
        String.valueOf(getMessage()));
  }
}
