package dev.rotakit.gate.jmh.reach;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.code.MethodName;
import dev.rotakit.gate.code.Reach;
import dev.rotakit.gate.code.Trace;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.jmh.list.GeneratedClass;
import dev.rotakit.gate.jmh.list.JmhJvmArgs;
import dev.rotakit.gate.jmh.list.ListedBenchmark;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.jmh.run.JmhSettings;
import dev.rotakit.gate.jmh.run.JmhSide;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.Progress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Decides which benchmarks can feel what differs. A wrong skip is a silent pass, so in doubt they
 * can.
 */
public final class Selector {
  /** The JDK finds these providers by itself, some through the system class loader. */
  static final Pattern JDK_SERVICE =
      Pattern.compile(
          "META-INF/services/(java|javax(?!\\.annotation)|jdk|sun|com\\.sun|org\\.(w3c|xml))\\..*");

  /** These bring code that runs outside the class path, where no trace sees it. */
  private static final Pattern OUTSIDE_CODE =
      Pattern.compile(
          "(-javaagent|-agent|-Xbootclasspath|--module-path|--patch-module|-Djava\\.(system\\.class|util\\.logging|security)|@).*|-p");

  /** JMH writes both from annotations, which count as part of their class. */
  private static final String LIST = "META-INF/BenchmarkList";

  private static final String HINTS = "META-INF/CompilerHints";

  private final Both<BuildFiles> files;
  private final boolean hasTheSameFiles;
  private final Differences differences;
  private final JmhSettings settings;

  /**
   * By the generated class. If nothing differs, only files beside the builds can, and no trace is
   * needed.
   */
  private final Map<String, Optional<String>> untraced = new HashMap<>();

  private final Set<JmhRow.Key> perhapsBroken = new HashSet<>();

  /** The flag says that no file outside the two class paths differs. */
  public Selector(Both<BuildFiles> files, boolean hasTheSameFiles, JmhSettings settings) {
    this.hasTheSameFiles = hasTheSameFiles;
    this.files = files;
    this.settings = settings;
    // Each new benchmark adds a hint to inline it, or not to inline its loop.
    Both<Set<String>> hints =
        files.map(
            build ->
                build.lines(HINTS).stream()
                    .filter(hint -> !hint.matches("inline,.*|.*_jmhStub"))
                    .collect(Collectors.toSet()));
    differences =
        Differences.between(files.baseline(), files.candidate())
            .withoutResources(
                name ->
                    name.equals(LIST)
                        || (name.equals(HINTS) && hints.baseline().equals(hints.candidate())));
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

  /**
   * Those that must be timed, and why.
   *
   * @param isOutOfTime whether the rest are to be timed without a trace
   */
  public Map<JmhRow.Key, String> reasons(
      List<Both<JmhSide>> benchmarks, BooleanSupplier isOutOfTime, Progress progress) {
    Map<JmhRow.Key, String> reasons = new HashMap<>();
    Optional<String> forAll = benchmarks.isEmpty() ? Optional.empty() : reasonForAll();
    // Both sides run the same code up to the first difference. So the candidate's trace shows that
    // difference, unless it is a method that only the baseline has.
    boolean needsBaseline = differences.methods().containsValue(Differences.Change.REMOVED);
    for (boolean isBaseline : needsBaseline ? List.of(false, true) : List.of(false)) {
      try (Tracer tracer = new Tracer(settings)) {
        int done = 0;
        for (Both<JmhSide> sides :
            Lists.transform(benchmarks, each -> each.swappedIf(isBaseline))) {
          ListedBenchmark benchmark = sides.candidate().benchmark();
          if (!differences.isEmpty()) {
            progress.update(
                "finding what to time: %s of %s traced on the %s"
                    .formatted(done++, benchmarks.size(), sides.candidate().role()));
          }
          Optional.ofNullable(reasons.get(benchmark.key()))
              .or(() -> forAll)
              .or(
                  () ->
                      obstacle(sides.candidate(), isOutOfTime)
                          .filter(why -> !differences.isEmpty()))
              .or(() -> reason(sides, files.swappedIf(isBaseline).candidate(), tracer))
              .ifPresent(why -> reasons.put(benchmark.key(), why));
        }
      }
    }
    return reasons;
  }

  private Optional<String> reasonForAll() {
    return differences
        .files()
        .filter(
            file ->
                JmhLoader.isJmh(file) || file.equals(HINTS) || JDK_SERVICE.matcher(file).matches())
        .findFirst()
        .map(file -> "JMH or the JDK reads " + file)
        .or(
            () ->
                files.stream()
                    .filter(build -> differences.isInCode())
                    .flatMap(build -> inDoubtTimed(() -> reasonInProviders(build)).stream())
                    .findFirst());
  }

  private Optional<String> reasonInProviders(BuildFiles build) {
    List<String> providers =
        build.names().stream()
            .filter(JDK_SERVICE.asMatchPredicate())
            .flatMap(file -> build.lines(file).stream())
            .map(name -> name.replace('.', '/'))
            .toList();
    return Reach.ofWholeClasses(build, providers)
        .firstOf(differences)
        .map(how -> "the JDK may load a provider, and " + how);
  }

  private Optional<String> obstacle(JmhSide side, BooleanSupplier isOutOfTime) {
    JmhJvmArgs args = settings.jvmArgsOf(side);
    return args.all().stream()
        .filter(OUTSIDE_CODE.asMatchPredicate())
        .findFirst()
        .or(args::jvm)
        .or(() -> Optional.of("another JDK").filter(unused -> !side.build().jvm().isOfOurJdk()))
        .or(
            () ->
                settings.jmhArgs().options().getProfilers().stream()
                    .map(profiler -> "-prof " + profiler.getKlass())
                    .findFirst())
        .map(option -> "it cannot be traced with " + option)
        .or(
            () ->
                Optional.of("there was no time to trace it")
                    .filter(why -> isOutOfTime.getAsBoolean()));
  }

  /** Of the side that stands as the candidate here. */
  private Optional<String> reason(Both<JmhSide> sides, BuildFiles build, Tracer tracer) {
    ListedBenchmark benchmark = sides.candidate().benchmark();
    TraceMain.Reply reply =
        differences.isEmpty()
            ? new TraceMain.Reply(Trace.NONE, "", false)
            : tracer.trace(sides.candidate());
    String root = benchmark.features().generatedClass();
    if (!reply.failure().isEmpty()) {
      if (inDoubtTimed(
              () ->
                  Reach.of(build, root, reply.trace(), method -> true, JmhLoader::isJmh)
                      .firstOf(differences))
          .isEmpty()) {
        perhapsBroken.add(benchmark.key());
      }
      return Optional.of("it could not be traced: " + Ascii.truncate(reply.failure(), 120, "..."));
    }
    Supplier<Optional<String>> reason =
        () -> reason(build, root, reply.trace(), sides.map(JmhSide::build));
    return differences.isEmpty()
        ? untraced.computeIfAbsent(root, unused -> inDoubtTimed(reason))
        : inDoubtTimed(reason);
  }

  private Optional<String> reason(
      BuildFiles build, String root, Trace trace, Both<BenchmarkBuild> builds) {
    Reach reach =
        Reach.of(
            build,
            root,
            trace,
            method -> trace.equals(Trace.NONE) || !isTrialSetup(method),
            JmhLoader::isJmh);
    return reach.firstOf(differences).or(() -> doubt(build, root, trace, reach, builds));
  }

  private Optional<String> doubt(
      BuildFiles build, String root, Trace trace, Reach reach, Both<BenchmarkBuild> builds) {
    Reach ofTheLoop =
        Reach.of(
            build,
            root,
            trace,
            method -> method.name().endsWith(GeneratedClass.LOOP),
            JmhLoader::isJmh);
    Doubts doubts = new Doubts(reach, ofTheLoop, differences);
    if (hasTheSameFiles) {
      return doubts.first();
    }
    return doubts
        .first()
        .or(
            () ->
                doubts
                    .filesBesideTheBuild()
                    .filter(why -> builds.differIn(BenchmarkBuild::classPath)))
        .or(
            () ->
                doubts
                    .filesInTheWorkingFolder()
                    .filter(why -> builds.differIn(each -> each.jvm().folder())));
  }

  /** JMH's generated class makes each state, and runs its trial's fixtures, in such a method. */
  private static boolean isTrialSetup(MethodName method) {
    return method.name().startsWith("_jmh_tryInit_");
  }

  private static Optional<String> inDoubtTimed(Supplier<Optional<String>> reason) {
    try {
      return reason.get();
    } catch (RuntimeException e) {
      return Optional.of("a class cannot be read: " + e.getMessage());
    }
  }
}
