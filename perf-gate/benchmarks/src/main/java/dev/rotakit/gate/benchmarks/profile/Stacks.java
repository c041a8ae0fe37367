package dev.rotakit.gate.benchmarks.profile;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.rotakit.gate.benchmarks.harness.FlightRecording;
import dev.rotakit.gate.benchmarks.list.GeneratedClass;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;

/**
 * The stacks of one side's recordings, each with the nanoseconds or the bytes that it stands for.
 */
final class Stacks {
  private static final Pattern LIBRARY =
      Pattern.compile(
          "(java|javax|jdk|sun|com\\.sun|org\\.openjdk\\.jmh\\.(infra|runner|util))\\..*|new .*");
  private static final Pattern HARNESS =
      Pattern.compile(
          ".*(_jmhTest\\.|org\\.openjdk\\.jmh\\.runner\\.|jdk\\.jfr\\.|gate\\.benchmarks\\.harness\\.).*");

  private final boolean isAllocation;
  private final Map<List<String>, Double> weights = new HashMap<>();
  private int samples;
  private double squaredWeights;

  Stacks(boolean isAllocation) {
    this.isAllocation = isAllocation;
  }

  /**
   * Adds a recording.
   *
   * @param loopNanos how long JMH's threads ran its timed loop meanwhile, or 0 if that is unknown
   */
  void read(Path recording, long loopNanos, int threads) {
    List<RecordedEvent> events;
    try {
      events = RecordingFile.readAllEvents(recording);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<Long, Double> nativePeriods = NativeSamples.periodsByThread(samplesOf(events));
    List<Entry> entries =
        events.stream().flatMap(event -> entry(event, nativePeriods, threads).stream()).toList();
    // Waits and pauses are timed, but samples get lost, so they share whatever time is left.
    double left = (double) loopNanos - weightOf(entries, Source.TIMED);
    double scale = Math.max(1, left / Math.max(1, weightOf(entries, Source.SAMPLED)));
    for (Entry entry : entries) {
      if (entry.source == Source.TIMED) {
        addExact(entry.frames, entry.weight);
      } else {
        add(entry.frames, entry.weight * (entry.source == Source.SAMPLED ? scale : 1));
      }
    }
  }

  /** Of the time in JMH's loop, or else of allocation or another thread's work. */
  private enum Source {
    TIMED,
    SAMPLED,
    OTHER
  }

  private record Entry(List<String> frames, double weight, Source source) {}

  private static double weightOf(List<Entry> entries, Source source) {
    return entries.stream()
        .filter(entry -> entry.source == source)
        .mapToDouble(Entry::weight)
        .sum();
  }

  private static List<NativeSamples.Sample> samplesOf(List<RecordedEvent> events) {
    return events.stream()
        .filter(
            event ->
                is(event, FlightRecording.IN_JAVA) || is(event, FlightRecording.IN_NATIVE_CODE))
        .sorted(Comparator.comparing(RecordedEvent::getStartTime))
        .map(
            event ->
                new NativeSamples.Sample(
                    sampledThread(event), is(event, FlightRecording.IN_NATIVE_CODE)))
        .toList();
  }

  private static boolean is(RecordedEvent event, String type) {
    return event.getEventType().getName().equals(type);
  }

  private static long sampledThread(RecordedEvent sample) {
    return sample.getThread("sampledThread").getId();
  }

  private Optional<Entry> entry(RecordedEvent event, Map<Long, Double> nativePeriods, int threads) {
    String type = event.getEventType().getName();
    if (isAllocation != type.equals(FlightRecording.ALLOCATION)) {
      return Optional.empty();
    }
    if (type.equals(FlightRecording.COLLECTION)) {
      // One that was asked for is between iterations, as with -gc true.
      double pause = (double) event.getDuration("sumOfPauses").toNanos();
      return Optional.of(new Entry(List.of("garbage collection"), threads * pause, Source.TIMED))
          .filter(entry -> !"System.gc()".equals(event.getString("cause")));
    }
    if (event.getStackTrace() == null) {
      return Optional.empty();
    }
    List<String> frames = new ArrayList<>();
    boolean isMeasured = false;
    for (RecordedFrame frame : event.getStackTrace().getFrames()) {
      isMeasured = frame.getMethod().getName().endsWith(GeneratedClass.LOOP);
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
      return Optional.empty();
    }
    if (isAllocation) {
      frames.add("new " + typeName(event.getClass("objectClass").getName()));
      return Optional.of(new Entry(frames, (double) event.getLong("weight"), Source.OTHER));
    }
    double period = (double) FlightRecording.PERIOD.toNanos();
    return Optional.of(
        switch (type) {
          case FlightRecording.IN_JAVA ->
              new Entry(frames, period, isMeasured ? Source.SAMPLED : Source.OTHER);
          case FlightRecording.IN_NATIVE_CODE ->
              new Entry(
                  frames,
                  nativePeriods.getOrDefault(sampledThread(event), 1.0) * period,
                  Source.SAMPLED);
          default -> new Entry(frames, (double) event.getDuration().toNanos(), Source.TIMED);
        });
  }

  /** From the outermost call to the innermost. */
  void add(List<String> frames, double weight) {
    addExact(frames, weight);
    squaredWeights += weight * weight;
  }

  private void addExact(List<String> frames, double weight) {
    weights.merge(List.copyOf(frames), weight, Double::sum);
    samples++;
  }

  /** The variance that sampling gives to a method's part of this total. */
  double varianceOf(double part, double total) {
    double all = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    return all == 0 ? 0 : part * Math.max(0, total - part) * squaredWeights / (all * all);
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
