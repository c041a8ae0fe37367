package dev.rotakit.gate.jmh.profile;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.rotakit.gate.jmh.harness.FlightRecording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;

/**
 * The stacks of one side's recordings, each with the nanoseconds or the bytes that it stands for.
 */
final class Stacks {
  /** The loop that JMH times. Setup and teardown are in the same class, and outside it. */
  private static final String MEASURED_LOOP = "_jmhStub";

  private static final Pattern LIBRARY =
      Pattern.compile(
          "(java|javax|jdk|sun|com\\.sun|org\\.openjdk\\.jmh\\.(infra|runner|util))\\..*|new .*");
  private static final Pattern HARNESS =
      Pattern.compile(
          ".*(\\.jmh_generated\\.|org\\.openjdk\\.jmh\\.runner\\.|jdk\\.jfr\\.|gate\\.jmh\\.harness\\.).*");

  private final boolean isAllocation;
  private final Map<List<String>, Double> weights = new HashMap<>();
  private int samples;

  Stacks(boolean isAllocation) {
    this.isAllocation = isAllocation;
  }

  void read(Path recording) {
    try (RecordingFile file = new RecordingFile(recording)) {
      while (file.hasMoreEvents()) {
        add(file.readEvent());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(RecordedEvent event) {
    String type = event.getEventType().getName();
    if (event.getStackTrace() == null || isAllocation != type.equals(FlightRecording.ALLOCATION)) {
      return;
    }
    List<String> frames = new ArrayList<>();
    boolean isMeasured = false;
    for (RecordedFrame frame : event.getStackTrace().getFrames()) {
      isMeasured = frame.getMethod().getName().endsWith(MEASURED_LOOP);
      if (isMeasured) {
        break;
      }
      if (!frame.getMethod().isHidden()) {
        frames.add(0, frame.getMethod().getType().getName() + "." + frame.getMethod().getName());
      }
    }
    // Other threads count while they work for the benchmark, and not while they wait for work.
    boolean isWork = isAllocation || type.equals(FlightRecording.IN_JAVA);
    if (!isMeasured && (!isWork || frames.stream().anyMatch(HARNESS.asMatchPredicate()))) {
      return;
    }
    if (isAllocation) {
      frames.add("new " + typeName(event.getClass("objectClass").getName()));
      add(frames, (double) event.getLong("weight"));
    } else {
      boolean isSample = isWork || type.equals(FlightRecording.IN_NATIVE_CODE);
      add(frames, (double) (isSample ? FlightRecording.PERIOD : event.getDuration()).toNanos());
    }
  }

  /** From the outermost call to the innermost. */
  void add(List<String> frames, double weight) {
    weights.merge(List.copyOf(frames), weight, Double::sum);
    samples++;
  }

  private static String typeName(String binaryName) {
    return binaryName.startsWith("[")
        ? org.objectweb.asm.Type.getType(binaryName.replace('.', '/')).getClassName()
        : binaryName;
  }

  int samples() {
    return samples;
  }

  /** Each stack's part of what the gate measured for an operation. */
  Map<List<String>, Double> sharesOf(double total) {
    double all = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    return Maps.transformValues(weights, weight -> all == 0 ? 0 : total * weight / all);
  }

  /** The innermost method that is not the JDK's, since that is the one that a user can change. */
  static String culprit(List<String> frames) {
    if (frames.isEmpty()) {
      return "JMH's loop";
    }
    String innermost = frames.get(frames.size() - 1);
    String own =
        Lists.reverse(frames).stream()
            .filter(LIBRARY.asMatchPredicate().negate())
            .findFirst()
            .orElse(innermost);
    return innermost.startsWith("new ") && !own.equals(innermost) ? own + ": " + innermost : own;
  }
}
