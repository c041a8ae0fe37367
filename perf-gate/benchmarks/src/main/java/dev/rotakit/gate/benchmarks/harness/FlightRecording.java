package dev.rotakit.gate.benchmarks.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import jdk.jfr.Recording;
import org.jspecify.annotations.Nullable;

/** Samples where a fork computes, waits and allocates. */
public final class FlightRecording {
  /** Between samples, and the shortest that Flight Recorder allows. */
  public static final Duration PERIOD = Duration.ofMillis(1);

  public static final String IN_JAVA = "jdk.ExecutionSample";
  public static final String IN_NATIVE_CODE = "jdk.NativeMethodSample";
  public static final String ALLOCATION = "jdk.ObjectAllocationSample";

  public static final String COLLECTION = "jdk.GarbageCollection";

  private static final List<String> WAITS =
      Arrays.asList(
          "jdk.ThreadSleep", "jdk.ThreadPark", "jdk.JavaMonitorEnter", "jdk.JavaMonitorWait");

  /** Recording every shorter one would itself take the time. */
  private static final Duration SHORTEST_WAIT = Duration.ofNanos(20_000);

  private @Nullable Recording recording;

  FlightRecording() {}

  /** Drops what it has so far. */
  void restart() {
    Recording next = new Recording();
    next.enable(IN_JAVA).withPeriod(PERIOD);
    next.enable(IN_NATIVE_CODE).withPeriod(PERIOD);
    next.enable(ALLOCATION).withStackTrace().with("throttle", "1000/s");
    next.enable(COLLECTION);
    WAITS.forEach(event -> next.enable(event).withStackTrace().withThreshold(SHORTEST_WAIT));
    next.start();
    if (recording != null) {
      recording.close();
    }
    recording = next;
  }

  void save(Path file) {
    try (Recording whole = Objects.requireNonNull(recording)) {
      whole.stop();
      whole.dump(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
