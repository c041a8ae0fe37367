package dev.rotakit.gate.benchmarks.forks;

import java.util.Optional;
import java.util.regex.Pattern;

/** A fork threw, hung or ended early. The message names its side and says what happened. */
public final class SideFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private static final Pattern THROWN = Pattern.compile("^the \\w+ failed: ((?:\\w+\\.)+[\\w$]+)");

  private final String role;

  public SideFailure(JmhSide side, String what) {
    super("the " + side.role() + " " + what);
    role = side.role();
  }

  /** The class of what the benchmark threw. Empty if the fork failed in another way. */
  public Optional<String> exception() {
    return THROWN
        .matcher(String.valueOf(getMessage()))
        .results()
        .map(match -> match.group(1))
        .findFirst();
  }

  /** The one of these that failed. */
  public JmhSide in(Both<JmhSide> sides) {
    return role.equals(sides.baseline().role()) ? sides.baseline() : sides.candidate();
  }
}
