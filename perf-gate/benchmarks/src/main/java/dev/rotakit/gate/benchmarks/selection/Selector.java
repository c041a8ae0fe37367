package dev.rotakit.gate.benchmarks.selection;

import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.JmhSettings;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Stretch;
import dev.rotakit.gate.benchmarks.harness.Phases;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.code.BuildStamps;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.code.Reach;
import dev.rotakit.gate.code.Trace;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.Progress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Decides which benchmarks can feel what differs. A wrong skip is a silent pass, so each is timed
 * unless one of three steps clears it: its method's bytecode, a brief trace, or a watch.
 */
public final class Selector {
  private final Both<BenchmarkBuild> builds;
  private final Both<BuildFiles> files;
  private final Optional<Edits> edits;
  private final Differences differences;
  private final Tracers tracers;
  private final JmhSettings settings;

  private final Map<JmhRow.Key, String> reasons = new HashMap<>();
  private final Set<JmhRow.Key> perhapsBroken = new HashSet<>();
  private final Set<JmhRow.Key> needTheBaseline = new HashSet<>();

  /**
   * What a method's bytecode shows, for all values of its parameters.
   *
   * @param isPlain whether it reaches no difference, and makes no call that could lead to one
   */
  private record ByMethod(Optional<String> reason, boolean isPlain, boolean needsTheBaseline) {}

  /** Once it is out of time, whatever has not been cleared is timed. */
  public Selector(
      Both<BenchmarkBuild> builds,
      Both<BuildFiles> files,
      Optional<Edits> edits,
      JmhSettings settings,
      BooleanSupplier isOutOfTime,
      Progress progress) {
    this.builds = builds;
    this.files = files;
    this.edits = edits;
    this.settings = settings;

    // Each new benchmark adds a hint to inline it, or not to inline its loop.
    boolean hintsDiffer =
        files.differIn(
            build ->
                build.lines(Obstacles.HINTS).stream()
                    .filter(hint -> !hint.matches("inline,.*|.*_jmhStub"))
                    .collect(Collectors.toSet()));
    differences =
        Differences.between(
                files.baseline(),
                files.candidate(),
                edits.map(Edits::stamps).orElse(BuildStamps.USUAL))
            .withoutResources(
                name ->
                    name.equals(BenchmarkBuild.LIST)
                        || (name.equals(Obstacles.HINTS) && !hintsDiffer));
    tracers = new Tracers(settings, differences.methods().keySet(), isOutOfTime, progress);
  }

  /** Those of each side, as its own JDK would find them. */
  public static BuildFiles filesOf(BenchmarkBuild build) {
    return new BuildFiles(build.classPath(), build.jvm().release());
  }

  public Differences differences() {
    return differences;
  }

  /**
   * Those that are timed only because their trace failed. Nothing shows them to reach a difference.
   */
  public Set<JmhRow.Key> perhapsBroken() {
    return perhapsBroken;
  }

  /** Those that must be timed, and why. */
  public Map<JmhRow.Key, String> reasons(List<Both<JmhSide>> benchmarks) {
    if (benchmarks.isEmpty() || (differences.isEmpty() && !filesMayDiffer())) {
      return reasons;
    }
    Optional<String> forAll =
        inDoubtTimed(() -> Obstacles.forAll(files, differences), Optional::of);
    if (forAll.isPresent()) {
      benchmarks.forEach(sides -> reasons.put(keyOf(sides.candidate()), forAll.get()));
      return reasons;
    }
    choose(benchmarks, /* isBaseline= */ false);
    choose(
        benchmarks.stream()
            .filter(sides -> needTheBaseline.contains(keyOf(sides.candidate())))
            .filter(sides -> !reasons.containsKey(keyOf(sides.candidate())))
            .toList(),
        /* isBaseline= */ true);
    return reasons;
  }

  private boolean filesMayDiffer() {
    return edits.isEmpty()
        ? builds.differIn(build -> List.of(build.classPath(), build.jvm().folder()))
        : !edits.get().files().isEmpty() || !runInTheirCopies(edits.get());
  }

  /** Git knows nothing of a folder that the user has named. */
  private boolean runInTheirCopies(Edits known) {
    return builds
        .with(known.copies(), (build, copy) -> build.jvm().folder().startsWith(copy))
        .stream()
        .allMatch(Boolean::booleanValue);
  }

  /** The candidate comes first. The baseline matters only for code that the candidate has lost. */
  private void choose(List<Both<JmhSide>> benchmarks, boolean isBaseline) {
    SideReach reach =
        new SideReach(
            files.swappedIf(isBaseline).candidate(),
            differences,
            new OpenedFiles(builds.swappedIf(isBaseline), differences),
            filesMayDiffer()
                && edits.filter(Edits::areAllSources).filter(this::runInTheirCopies).isEmpty());
    Map<JmhSide, Phases> inDoubt = followBytecode(benchmarks, isBaseline, reach);
    traceAndWatch(inDoubt, reach);
  }

  /** Returns those that are neither cleared nor timed by it, with how long a watch would take. */
  private Map<JmhSide, Phases> followBytecode(
      List<Both<JmhSide>> benchmarks, boolean isBaseline, SideReach reach) {
    BuildFiles build = files.swappedIf(isBaseline).candidate();
    Map<String, ByMethod> methods = new HashMap<>();
    Map<JmhSide, Phases> inDoubt = new LinkedHashMap<>();
    for (Both<JmhSide> sides : benchmarks) {
      JmhSide side = sides.swappedIf(isBaseline).candidate();
      ByMethod method =
          methods.computeIfAbsent(
              side.benchmark().features().generatedClass(),
              unused ->
                  inDoubtTimed(
                      () -> byMethod(side, reach),
                      why -> new ByMethod(Optional.of(why), false, false)));
      Optional<String> reason =
          method
              .reason
              .or(() -> Obstacles.inOptions(side, build, settings))
              .or(() -> Obstacles.inTheJdk(side).filter(why -> !method.isPlain));
      if (reason.isPresent()) {
        reasons.put(keyOf(side), reason.get());
      } else if (!method.isPlain) {
        inDoubt.put(side, Stretch.of(sides, settings.jmhArgs()).watched());
      } else if (method.needsTheBaseline) {
        needTheBaseline.add(keyOf(side));
      }
    }
    return inDoubt;
  }

  private void traceAndWatch(Map<JmhSide, Phases> inDoubt, SideReach reach) {
    for (TraceSteps.Result result : new TraceSteps(tracers, reach, inDoubt).run()) {
      JmhRow.Key key = keyOf(result.side());
      result.reason().ifPresent(why -> reasons.put(key, why));
      if (result.isPerhapsBroken()) {
        perhapsBroken.add(key);
      }
      if (result.needsTheBaseline()) {
        needTheBaseline.add(key);
      }
    }
  }

  private ByMethod byMethod(JmhSide side, SideReach reach) {
    Reach most = reach.atMost(side, Trace.NONE);
    return most.firstOf(differences).isPresent()
        ? new ByMethod(reach.atLeast(side).firstOf(differences), false, false)
        : new ByMethod(
            Optional.empty(), !most.mayLookFurther(), reach.usesAClassThatLostAMethod(most));
  }

  private static JmhRow.Key keyOf(JmhSide side) {
    return side.benchmark().key();
  }

  static <T> T inDoubtTimed(Supplier<T> finding, Function<String, T> timed) {
    try {
      return finding.get();
    } catch (RuntimeException e) {
      return timed.apply("a class cannot be read: " + e.getMessage());
    }
  }
}
