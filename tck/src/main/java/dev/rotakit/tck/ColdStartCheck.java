package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Rule 6 from cold: two threads race the first calls of a freshly loaded class, many times over.
 */
final class ColdStartCheck {
  /** How much later the second thread starts. A table may take any time to be built. */
  private static final long[] DELAY_MICROS = {0, 4, 30, 150, 600};

  private static final List<Input> INPUTS =
      List.of(
          new Input(8, 6, Setting.USUAL),
          new Input(150, 100, Setting.USUAL),
          new Input(1597, 2584, Setting.USUAL),
          new Input(6000, 10_500, Setting.USUAL.withWidth(1 << 16)));

  /** The last is long enough for a path that only large arrays take. */
  private static final int[] RAW_LENGTHS = {14, 250, 4181, 300_007};

  private static final int CALLS = 3;

  /** Makes its data now, and returns the call, so that the race is run inside the plugin. */
  private interface Trial {
    Consumer<Subject> prepare();
  }

  private final Subject subject;
  private final Map<String, String> options;
  private final Map<String, byte[]> classFiles = new ConcurrentHashMap<>();

  ColdStartCheck(Subject subject, Map<String, String> options) {
    this.subject = subject;
    this.options = options;
  }

  void run(Set<ArrayKind> rawKinds) {
    List<Trial> trials;
    try {
      // What a copy cannot do on one thread, such as load a native library again, is no race.
      Subject warm = fresh();
      trials = trials(warm, rawKinds);
      Subject second = fresh();
      trials.forEach(trial -> trial.prepare().accept(second));
    } catch (Violation e) {
      subject
          .findings()
          .warn(
              "first calls were not raced, since a second copy of the class does not work: "
                  + (e.getCause() == null ? e.rule : e.getCause().getMessage()));
      return;
    }
    for (Trial trial : trials) {
      for (int i = 0; i < DELAY_MICROS.length && !subject.findings().anyRotationFailed(); i++) {
        race(trial, DELAY_MICROS[i]);
      }
    }
  }

  private List<Trial> trials(Subject warm, Set<ArrayKind> rawKinds) {
    List<Trial> trials = new ArrayList<>();
    INPUTS.forEach(input -> trials.add(() -> onLabels(warm.labelled(input))));
    for (ArrayKind kind : rawKinds) {
      // The first kind at every length, and the others at one.
      int[] lengths = trials.size() == INPUTS.size() ? RAW_LENGTHS : new int[] {RAW_LENGTHS[1]};
      for (int length : lengths) {
        trials.add(() -> onArray(kind, Input.golden(length, Setting.USUAL.withWidth(kind.bytes))));
      }
    }
    return trials;
  }

  private static Consumer<Subject> onLabels(LabelledSequence sequence) {
    return cold -> {
      sequence.adopt();
      cold.rotateAlone(sequence);
    };
  }

  private static Consumer<Subject> onArray(ArrayKind kind, Input input) {
    Specimen specimen = new Specimen(kind, input, 0);
    return cold -> {
      cold.rotate(kind, specimen, input);
      specimen.requireTurned(input.left());
    };
  }

  private Subject fresh() {
    return subject.with(
        subject.ask(
            "a new instance",
            () -> {
              RotationAlgorithm copy =
                  FreshLoader.instantiate(subject.algorithm().getClass(), classFiles);
              return options.isEmpty() ? copy : copy.withOptions(options);
            }));
  }

  private void race(Trial trial, long delayMicros) {
    Subject cold = fresh();
    AtomicInteger waiting = new AtomicInteger(2);
    List<Thread> threads = new ArrayList<>();
    for (long delay : new long[] {0, TimeUnit.MICROSECONDS.toNanos(delayMicros)}) {
      List<Consumer<Subject>> calls = new ArrayList<>();
      while (calls.size() < CALLS) {
        calls.add(trial.prepare());
      }
      threads.add(subject.watchdog().start(() -> startTogether(waiting, delay, calls, cold)));
    }
    threads.forEach(Watchdog::join);
  }

  /** By spinning, since waking takes longer than the race. */
  private static void startTogether(
      AtomicInteger waiting, long delayNanos, List<Consumer<Subject>> calls, Subject cold) {
    waiting.decrementAndGet();
    while (waiting.get() > 0) {
      Thread.onSpinWait();
    }
    long started = System.nanoTime();
    while (System.nanoTime() - started < delayNanos) {
      Thread.onSpinWait();
    }
    try {
      calls.forEach(call -> call.accept(cold));
    } catch (Violation found) {
      throw found.under(
          Rule.CONCURRENCY, ", as two threads made the first calls of a freshly loaded class");
    }
  }
}
