package dev.rotakit.tck;

import dev.rotakit.RotationAlgorithms;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The checks in their order. The first to find a wrong call ends them, as later ones would find it
 * again.
 */
final class Stages {
  private final Subject provider;
  private final ClassLoader loader;
  private final Map<String, String> options;
  private final Findings findings;
  private Map<ArrayKind, Long> longestRaw = Map.of();
  private volatile String costs = "";

  Stages(Subject provider, ClassLoader loader, Map<String, String> options) {
    this.provider = provider;
    this.loader = loader;
    this.options = options;
    this.findings = provider.findings();
  }

  String costs() {
    return costs;
  }

  void run() {
    findings.stage("how it is found");
    SelectionCheck.runOnAFreshCopy(provider);
    if (findings.anyRotationFailed()) {
      return;
    }
    findings.holds(() -> DiscoveryCheck.run(provider, loader));
    findings.checked(Rule.DISCOVERY);
    boolean isSane = findings.holds(() -> MetadataCheck.run(provider));
    if (!isSane && !options.isEmpty()) {
      return;
    }
    Subject subject =
        options.isEmpty() ? provider : provider.with(OptionsCheck.configure(provider, options));
    for (Runnable stage : rotations(subject)) {
      stage.run();
      if (findings.anyRotationFailed()) {
        return;
      }
    }
    if (isSane) {
      findings.stage("options");
      OptionsCheck.guess(provider);
    }
    findings.checked(Rule.values());
  }

  private List<Runnable> rotations(Subject subject) {
    Survey survey = new Survey(subject);
    Optional<String> whyShared = RotationAlgorithms.whyNoCopyPerType(subject.algorithm());
    return List.of(
        () -> findings.stage("moves"),
        survey::run,
        () -> costs = survey.costs(),
        () -> ScratchSizeCheck.run(subject),
        () -> findings.checked(Rule.SCRATCH_SIZE),
        () -> MemoryCheck.run(subject),
        () -> findings.stage("the raw path"),
        () -> longestRaw = RawPathCheck.run(subject),
        () -> findings.stage("long ranges"),
        new LongRangeCheck(subject)::run,
        () -> findings.stage("workers"),
        // Before any call in which workers run free, where a race would be a matter of luck.
        () -> WorkerChecks.run(subject),
        () -> findings.stage("element types"),
        () -> ElementTypeCheck.run(subject),
        () -> SharedResultCheck.run(subject),
        () ->
            findings.checked(
                Rule.RESULT,
                Rule.RANGE,
                Rule.MOVES,
                Rule.SCRATCH,
                Rule.MEMORY,
                Rule.CONFINEMENT,
                Rule.WORKER_ORDER,
                Rule.WORKER_END),
        () -> findings.stage("long positions"),
        () -> LongPositionCheck.run(subject),
        () -> findings.checked(Rule.LONG_POSITIONS),
        () -> findings.stage("concurrent use"),
        () -> InterleavingCheck.run(subject),
        () -> MishapCheck.run(subject, longestRaw),
        () -> RaceCheck.run(subject, longestRaw),
        // A class that can be copied has no state that calls could share.
        () -> whyShared.ifPresent(reason -> checkStateful(subject, reason)));
  }

  private void checkStateful(Subject subject, String reason) {
    findings.note(
        "its class gets no copy for each element type, since "
            + reason
            + "; a loop of single moves in it may run ten times slower");
    InterleavingCheck.runOnLongRanges(subject);
    RawOverlapCheck.run(subject, longestRaw);
    if (findings.anyRotationFailed()) {
      return;
    }
    new ColdStartCheck(subject, options).run(longestRaw.keySet());
  }
}
