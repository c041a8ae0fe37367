package dev.rotakit.gate.cli;

import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.tck.Rule;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.IntSupplier;

/** A plugin that calls {@code System.exit(0)} must not pass by it. */
record ExitGuard(boolean isVerifying, StaleVerdicts stale, PrintWriter err) {
  int around(IntSupplier command) {
    Thread hook = new Thread(this::onShutdown);
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return command.getAsInt();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException e) {
        // The JVM is on its way down, and the hook has the last word.
      }
    }
  }

  private void onShutdown() {
    List<List<StackTraceElement>> stacks =
        Thread.getAllStackTraces().values().stream().map(List::of).toList();
    if (stacks.stream().flatMap(List::stream).anyMatch(ExitGuard::isSignal)) {
      return;
    }
    List<StackTraceElement> callers =
        stacks.stream()
            .flatMap(stack -> stack.stream().dropWhile(frame -> !isExit(frame)))
            .dropWhile(frame -> frame.getClassName().startsWith("java.lang."))
            .toList();
    boolean loading =
        callers.stream()
            .map(StackTraceElement::getMethodName)
            .anyMatch(method -> method.startsWith("<") || method.equals("provider"));
    Rule rule = loading ? Rule.DISCOVERY : Rule.TERMINATION;
    err.println(
        "rotakit: %sa plugin called System.exit%s"
            .formatted(
                isVerifying ? rule + " is broken: " : "",
                callers.isEmpty() ? "" : " at " + callers.get(0)));
    stale.withdraw();
    err.flush();
    Runtime.getRuntime()
        .halt((isVerifying ? Judgement.Outcome.FAILED : Judgement.Outcome.INCONCLUSIVE).exitCode);
  }

  private static boolean isSignal(StackTraceElement frame) {
    return frame.getClassName().startsWith("java.lang.Terminator");
  }

  private static boolean isExit(StackTraceElement frame) {
    return frame.getClassName().equals("java.lang.Runtime") && frame.getMethodName().equals("exit");
  }
}
