package dev.rotakit.tck;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs the checks of an algorithm's own threads, on the inputs where it has any. */
final class WorkerChecks {
  /** Fewer may keep a plugin from starting the threads that it would start elsewhere. */
  private static final int ENOUGH_PROCESSORS = 4;

  /** The longest inputs are followed this far, which is to the end if whole parts move at once. */
  private static final long OPERATIONS_ON_THE_LONGEST = 1 << 12;

  /** Calls that agree in these are taken to run the same code. */
  private record Path(Set<Operation.Kind> kindsOfWorkers, int longerPart, long mostOperations) {}

  private final Subject subject;
  private final Map<Path, WorkerMishapCheck> mishaps = new LinkedHashMap<>();

  private WorkerChecks(Subject subject) {
    this.subject = subject;
  }

  static void run(Subject subject) {
    Thresholds thresholds = Thresholds.find(subject);
    WorkerChecks checks = new WorkerChecks(subject);
    checks.report(thresholds.shortest());
    checks.checkOrder(thresholds.shortest(), subject.depth().sharedOperations());
    checks.checkOrder(thresholds.longest(), OPERATIONS_ON_THE_LONGEST);
    checks.checkMishaps();
  }

  /**
   * Single moves make each call dear, so further inputs are left out once they have cost enough.
   */
  private void checkOrder(List<Input> inputs, long mostOperations) {
    long left = subject.depth().sharedOperations();
    for (int i = 0; i < inputs.size() && (left > 0 || i < Inputs.MAIN_SPLITS); i++) {
      Input input = inputs.get(i);
      WorkerOrderCheck order = new WorkerOrderCheck(subject, input, mostOperations);
      order.run();
      left -= order.operations();
      List<Operation> last = order.history().lastOfWorkers();
      if (!last.isEmpty()) {
        mishaps.putIfAbsent(
            path(input, order.history(), mostOperations),
            new WorkerMishapCheck(subject, input, mostOperations, last.get(last.size() - 1)));
      }
    }
  }

  private Path path(Input input, AccessHistory history, long mostOperations) {
    return subject.depth().isFull()
        ? new Path(
            history.kindsOfWorkers(), Long.signum(input.left() - input.right()), mostOperations)
        : new Path(history.kindsOfWorkers(), 0, 0);
  }

  /** Failures come last: a plugin with any other mistake tends to forget them too. */
  private void checkMishaps() {
    Collection<WorkerMishapCheck> all = mishaps.values();
    all.forEach(WorkerMishapCheck::refuseWorkers);
    all.forEach(WorkerMishapCheck::interrupt);
    all.forEach(WorkerMishapCheck::callAgain);
    all.stream().limit(1).forEach(WorkerMishapCheck::delayWorkers);
    all.forEach(WorkerMishapCheck::fail);
  }

  private void report(List<Input> shortest) {
    Findings findings = subject.findings();
    shortest.stream()
        .min(Comparator.comparingInt(Input::elementBytes).thenComparingLong(Input::length))
        .ifPresent(
            input ->
                findings.note(
                    "its workers were checked from %s %s-byte elements up"
                        .formatted(input.length(), input.elementBytes())));
    if (subject.askedToShare().isEmpty()) {
      return;
    }
    if (shortest.isEmpty()) {
      findings.warn("it asks isShareable(), but no worker used a sequence, so none was checked");
    }
    int processors = Runtime.getRuntime().availableProcessors();
    if (processors < ENOUGH_PROCESSORS) {
      findings.warn(
          "if it counts processors, it saw only %s; give the JVM -XX:ActiveProcessorCount=%s"
              .formatted(processors, ENOUGH_PROCESSORS));
    }
  }
}
