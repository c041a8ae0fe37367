package dev.rotakit.gate.run;

import dev.rotakit.gate.io.Text;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Tells how far a run is: on one line that it rewrites in a terminal, and a few times a minute in a
 * log.
 */
public final class Progress implements AutoCloseable {
  private static final Duration LOG_INTERVAL = Duration.ofSeconds(10);

  private final PrintWriter out;
  private final boolean inPlace;
  private final LongSupplier clock;
  private final long started;
  private Duration told = LOG_INTERVAL.negated();
  private int shownWidth;

  public Progress(PrintWriter out) {
    this(out, isTerminal(), System::nanoTime);
  }

  Progress(PrintWriter out, boolean inPlace, LongSupplier clock) {
    this.out = out;
    this.inPlace = inPlace;
    this.clock = clock;
    this.started = clock.getAsLong();
  }

  /** JDK 22 to 24 have a console without a terminal too, and a method that tells them apart. */
  private static boolean isTerminal() {
    Optional<Object> console = Optional.ofNullable(System.console());
    try {
      return console.isPresent()
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console.get());
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  public Duration elapsed() {
    return Duration.ofNanos(clock.getAsLong() - started);
  }

  public void update(String doing) {
    if (inPlace) {
      String line = minutes(elapsed()) + " " + Text.oneLine(doing);
      overwrite(line);
      shownWidth = line.length();
    } else if (elapsed().minus(told).compareTo(LOG_INTERVAL) >= 0) {
      print(doing);
    }
  }

  /** With the share of the time that has passed, if the estimate holds. */
  public void update(String doing, Duration left) {
    if (left.isZero()) {
      print("100% " + doing);
    } else {
      update(
          "%s%% %s; about %s left"
              .formatted(
                  Math.min(
                      99, Math.round(100.0 * elapsed().toNanos() / elapsed().plus(left).toNanos())),
                  doing,
                  minutes(left)));
    }
  }

  /** A line that stays, however soon after the last. */
  public void print(String doing) {
    close();
    told = elapsed();
    out.println(minutes(told) + " " + Text.oneLine(doing));
  }

  /** Clears the line that was being rewritten. */
  @Override
  public void close() {
    if (shownWidth > 0) {
      overwrite("");
      shownWidth = 0;
    }
  }

  private void overwrite(String line) {
    out.print("\r" + " ".repeat(shownWidth) + "\r" + line);
    out.flush();
  }

  private static String minutes(Duration time) {
    return String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart());
  }
}
