package dev.rotakit.tck;

/** A broken rule. An error, so that a plugin's {@code catch (Exception e)} does not hide it. */
final class Violation extends AssertionError {
  private static final long serialVersionUID = 1;

  final Rule rule;
  final long size;
  private final String input;
  private final String expected;
  private final String actual;

  Violation(Rule rule, Input input, String expected, String actual) {
    this(rule, input.length(), input.toString(), expected, actual);
  }

  Violation(Rule rule, long size, String input, String expected, String actual) {
    this.rule = rule;
    this.size = size;
    this.input = input;
    this.expected = expected;
    this.actual = actual;
  }

  /** What a throwable from a plugin means. */
  static Violation of(Throwable thrown, Input input) {
    if (thrown instanceof Violation violation) {
      return violation;
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return new Violation(
        thrown instanceof StackOverflowError ? Rule.LONG_POSITIONS : Rule.TERMINATION,
        input,
        "a normal return",
        thrown + (trace.length == 0 ? "" : " at " + trace[0]));
  }

  /** The same finding, blamed on the rule whose conditions brought it about. */
  Violation under(Rule cause, String condition) {
    return new Violation(cause, size, input + condition, expected, actual);
  }

  String explain(long seed) {
    return String.join(
        System.lineSeparator(),
        rule + " is broken",
        "  input:    " + input,
        "  expected: " + expected,
        "  actual:   " + actual,
        "  replay:   mvn test -Drotakit.tck.seed=" + seed + ", or rotakit verify --seed " + seed);
  }
}
