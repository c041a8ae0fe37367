package dev.rotakit.tck;

import java.util.EnumSet;
import java.util.Set;

/** A broken rule. An error, so that a plugin's {@code catch (Exception e)} does not hide it. */
final class Violation extends AssertionError {
  private static final long serialVersionUID = 1;

  /** These name a cause, whatever the conditions under which it showed. */
  private static final Set<Rule> CAUSES =
      EnumSet.of(Rule.MEMORY, Rule.DEPENDENCIES, Rule.CONFINEMENT, Rule.SELECTION);

  private static final int DEEPEST_CAUSE = 10;

  final Rule rule;
  final long size;
  private final String input;
  private final String expected;
  private final String actual;

  /** The input is an {@link Input}, or else any words for the call. */
  Violation(Rule rule, Object input, String expected, String actual) {
    this(rule, input instanceof Input call ? call.length() : 0, input.toString(), expected, actual);
  }

  private Violation(Rule rule, long size, String input, String expected, String actual) {
    this.rule = rule;
    this.size = size;
    this.input = input;
    this.expected = expected;
    this.actual = actual;
  }

  /** What a throwable from a plugin means. */
  static Violation of(Throwable thrown, Object input) {
    if (thrown instanceof Violation violation) {
      return violation;
    }
    Throwable root = thrown;
    for (int depth = 0; depth < DEEPEST_CAUSE && root.getCause() != null; depth++) {
      root = root.getCause();
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    String actual = thrown + (trace.length == 0 ? "" : " at " + trace[0]);
    Violation found =
        isMissingCode(root)
            ? new Violation(
                Rule.DEPENDENCIES,
                input,
                "each library on the class path, in the version that it was built with",
                "a missing dependency: " + root)
            : new Violation(ruleOf(root), input, "a normal return", actual);
    found.initCause(thrown);
    return found;
  }

  private static boolean isMissingCode(Throwable root) {
    return root instanceof ClassNotFoundException
        || root instanceof NoSuchMethodError
        || root instanceof NoSuchFieldError
        || root instanceof UnsatisfiedLinkError;
  }

  private static Rule ruleOf(Throwable root) {
    return root instanceof StackOverflowError
        ? Rule.LONG_POSITIONS
        : root instanceof OutOfMemoryError ? Rule.MEMORY : Rule.TERMINATION;
  }

  /** The same finding, blamed on the rule whose conditions brought it about. */
  Violation under(Rule cause, String condition) {
    return new Violation(
        CAUSES.contains(rule) ? rule : cause, size, input + condition, expected, actual);
  }

  Violation on(String condition) {
    return under(rule, condition);
  }

  String explain(String replay) {
    return String.join(
        System.lineSeparator(),
        rule + " is broken",
        "  input:    " + input,
        "  expected: " + expected,
        "  actual:   " + actual,
        "  replay:   " + replay);
  }
}
