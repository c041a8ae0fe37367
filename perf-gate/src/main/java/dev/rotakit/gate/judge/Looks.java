package dev.rotakit.gate.judge;

import java.util.List;

/**
 * When a gate looks at its forks, and how it shares out its risk.
 *
 * <p>One cell can fail a whole run, so a failure shares the risk among all cells. A run passes only
 * if every cell does, so a pass need not. Both share it among the looks.
 *
 * @param cells the timed cells of all shards
 * @param algorithms likewise, for what is judged once for each
 */
public record Looks(int cells, int algorithms) {
  /** Even, since the load order alternates. */
  static final List<Integer> FORKS = List.of(10, 14, 20, 28, 40, 56, 80);

  public static final int FIRST = FORKS.get(0);
  public static final int LAST = FORKS.get(FORKS.size() - 1);

  /** The chance of a false alarm, and of a false pass, for code that sits exactly on its limit. */
  static final double RISK = 0.05;

  static final double RISK_OF_A_LOOK = RISK / FORKS.size();

  /** Forks since the last look do not count yet. */
  static <T> List<T> counted(List<T> forks) {
    return forks.subList(
        0, FORKS.stream().filter(look -> look <= forks.size()).reduce((a, b) -> b).orElse(0));
  }

  double riskOfACell() {
    return RISK_OF_A_LOOK / cells;
  }

  double riskOfAnAlgorithm() {
    return RISK_OF_A_LOOK / algorithms;
  }
}
