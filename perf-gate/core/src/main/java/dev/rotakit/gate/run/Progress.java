package dev.rotakit.gate.run;

import com.google.common.primitives.Longs;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.rotakit.gate.io.Text;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Tells how far a run is: on one line that it rewrites in a terminal, and a few times a minute in a
 * log.
 */
public final class Progress implements AutoCloseable {
  private static final Duration LOG_INTERVAL = Duration.ofSeconds(10);
  private static final Duration UPDATE_INTERVAL = Duration.ofMillis(200);

  /** One fork can take minutes, and a CI system may take silence for a hang. */
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(25);

  private static final ScheduledExecutorService TICKS =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setDaemon(true).build());

  private final PrintWriter out;
  private final boolean inPlace;
  private final LongSupplier clock;
  private final long started;
  private Optional<Future<?>> ticking = Optional.empty();
  private Duration told = LOG_INTERVAL.negated();
  private Duration updated = UPDATE_INTERVAL.negated();
  private String latest = "";
  private long percent;
  private int shownWidth;

  public Progress(PrintWriter out) {
    this(out, isTerminal(), System::nanoTime);
    ticking = Optional.of(TICKS.scheduleWithFixedDelay(this::tick, 1, 1, TimeUnit.SECONDS));
  }

  /** On another clock, with which it speaks only when it is called. */
  public Progress(PrintWriter out, boolean inPlace, LongSupplier clock) {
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

  /** Whether an update is worth working out. */
  synchronized boolean isDue() {
    return elapsed().minus(updated).compareTo(UPDATE_INTERVAL) >= 0;
  }

  public synchronized void update(String doing) {
    updated = elapsed();
    show(doing);
  }

  /** For work that has been announced, and is shown only if it goes on for a while. */
  public synchronized void quietly(String doing) {
    latest = doing;
    told = elapsed();
  }

  private void show(String doing) {
    latest = doing;
    if (inPlace) {
      told = elapsed();
      String line = clockTime(told) + " " + Text.oneLine(doing);
      overwrite(line);
      shownWidth = line.length();
    } else if (elapsed().minus(told).compareTo(LOG_INTERVAL) >= 0) {
      print(doing);
    }
  }

  /** With the share of the time that has passed, which stands still while the estimate grows. */
  public synchronized void update(String doing, Duration left) {
    if (left.isZero()) {
      print("100% " + doing);
    } else {
      long share = Math.round(100.0 * elapsed().toNanos() / elapsed().plus(left).toNanos());
      percent = Longs.constrainToRange(share, percent, 99);
      update("%s%% %s; about %s left".formatted(percent, doing, clockTime(left)));
    }
  }

  /** A line that stays, however soon after the last. */
  public synchronized void print(String doing) {
    latest = doing;
    told = elapsed();
    println(clockTime(told) + " " + doing);
  }

  /** The same with no time before it, for what is no step of the run. */
  public synchronized void println(String line) {
    clear();
    out.println(Text.oneLine(line));
    out.flush();
  }

  synchronized void tick() {
    if (!latest.isEmpty() && (inPlace || elapsed().minus(told).compareTo(LONGEST_SILENCE) >= 0)) {
      show(latest);
    }
  }

  @Override
  public synchronized void close() {
    ticking.ifPresent(future -> future.cancel(false));
    latest = "";
    clear();
  }

  private void clear() {
    if (shownWidth > 0) {
      overwrite("");
      shownWidth = 0;
    }
  }

  private void overwrite(String line) {
    out.print("\r" + " ".repeat(shownWidth) + "\r" + line);
    out.flush();
  }

  private static String clockTime(Duration time) {
    return time.toHours() == 0
        ? String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart())
        : String.format(
            Locale.ROOT,
            "%d:%02d:%02d",
            time.toHours(),
            time.toMinutesPart(),
            time.toSecondsPart());
  }
}
