package dev.rotakit.tck;

import dev.rotakit.RawArrayRotation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Rules 1, 2, 4 and 9 on the raw-array path, for every kind of array. */
final class RawPathCheck {
  private static final int RANDOM_INPUTS = 100;
  private static final int LONGEST_RANDOM_PART = 5000;

  /** For each long length, beyond its first split. */
  private static final long FURTHER_ELEMENTS = 1 << 22;

  private final Subject subject;
  private final Random random;

  private RawPathCheck(Subject subject) {
    this.subject = subject;
    this.random = new Random(subject.seed());
  }

  /** Returns the longest range that the path ran on, for each kind on which it ran. */
  static Map<ArrayKind, Long> run(Subject subject) {
    Map<ArrayKind, Long> longest = new EnumMap<>(ArrayKind.class);
    if (subject.algorithm() instanceof RawArrayRotation) {
      List<RawPath> paths = new RawPathCheck(subject).checkAll();
      paths.forEach(path -> longest.put(path.kind, path.accepted().getMax()));
      report(paths, subject.findings());
    }
    return longest;
  }

  /** The short ranges alone. */
  static void runBriefly(Subject subject) {
    if (subject.algorithm() instanceof RawArrayRotation) {
      List<Input> inputs = new RawPathCheck(subject).shortRanges();
      for (ArrayKind kind : ArrayKind.values()) {
        RawPath path = new RawPath(subject, kind);
        inputs.forEach(input -> path.check(input, new Growth()));
      }
    }
  }

  /** Returns the paths that ran. */
  private List<RawPath> checkAll() {
    List<RawPath> paths = new ArrayList<>();
    for (ArrayKind kind : ArrayKind.values()) {
      RawPath path = new RawPath(subject, kind);
      shortRanges().forEach(input -> path.check(input, new Growth()));
      checkLongRanges(path);
      List<Input> hard = Inputs.hard(subject, List.of(kind.bytes));
      subject
          .depth()
          .sample(hard, subject.seed())
          .forEach(input -> path.check(input, new Growth()));
      if (path.accepted().getCount() > 0) {
        NeighbourCheck.run(subject, path);
        paths.add(path);
      }
      path.release();
    }
    if (subject.depth().isFull()) {
      // One kind only, since just getting the memory takes seconds.
      paths.stream().limit(1).forEach(path -> HugeArrayCheck.run(subject, path));
    }
    return paths;
  }

  private List<Input> shortRanges() {
    List<Input> inputs = new ArrayList<>();
    for (Input input : Inputs.exhaustive(Inputs.EXHAUSTIVE_LENGTH, Setting.WHOLE)) {
      inputs.addAll(List.of(input, input.in(Setting.USUAL), input.in(anySetting())));
    }
    for (int i = 0; i < RANDOM_INPUTS; i++) {
      inputs.add(
          new Input(
              1 + random.nextInt(LONGEST_RANDOM_PART),
              1 + random.nextInt(LONGEST_RANDOM_PART),
              anySetting()));
    }
    return inputs;
  }

  /** The first split is the same at each length, so that what it allocates can be compared. */
  private void checkLongRanges(RawPath path) {
    Growth growth = new Growth();
    int longest =
        Math.max(
            path.kind == ArrayKind.STRING ? 0 : Growth.THIRD_LENGTH,
            subject.depth().longestArray(path.kind));
    for (long power = Growth.FIRST_LENGTH, turn = 0; power / 4 < longest; power *= 4, turn++) {
      long length = Math.min(power, longest) + 1 + random.nextInt(1000);
      List<Input> splits = Inputs.ofLength(length, Setting.USUAL);
      Object array = path.kind.create(splits.get(0).end());
      path.check(array, splits.get(0), growth);
      // A path that takes only some splits still has to be met at this length.
      for (Input split :
          Inputs.mainSplitsFirst(length, Setting.USUAL).subList(1, Inputs.MAIN_SPLITS)) {
        if (path.accepted().getMax() < length - 1) {
          path.checkUnlessDeclined(array, split);
        }
      }
      boolean isCheap = subject.depth().isFull() && !path.kind.holdsReferences();
      long further = (isCheap ? FURTHER_ELEMENTS : Growth.FIRST_LENGTH) / power;
      for (int i = 0; i < Math.min(further, splits.size() - 1); i++) {
        Input split = splits.get(1 + (int) (turn + i) % (splits.size() - 1));
        path.check(split.in(Setting.any(random, List.of(Scratch.DECLARED))), new Growth());
      }
    }
  }

  private Setting anySetting() {
    return Setting.any(random, Scratch.ENOUGH);
  }

  private static void report(List<RawPath> paths, Findings findings) {
    if (paths.isEmpty()) {
      findings.warn("the raw path declined every call, so it is not verified");
      return;
    }
    Map<String, List<String>> byLengths = new LinkedHashMap<>();
    for (RawPath path : paths) {
      LongSummaryStatistics lengths = path.accepted();
      byLengths
          .computeIfAbsent(
              lengths.getMin() + " to " + roughly(lengths.getMax()), unused -> new ArrayList<>())
          .add(path.kind.toString());
    }
    findings.note(
        byLengths.entrySet().stream()
            .map(group -> String.join(", ", group.getValue()) + " of " + group.getKey())
            .collect(Collectors.joining("; ", "the raw path ran on ", " elements")));
  }

  private static String roughly(long length) {
    return length < 1_000_000 ? Long.toString(length) : length / 1_000_000 + " million";
  }
}
