package dev.rotakit.gate.code;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Comparators;
import com.google.common.collect.ListMultimap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All the code of a build that may run, starting from some classes. It follows every call on every
 * path. A virtual call reaches the methods of each class that has an instance, as in rapid type
 * analysis, and a {@link Trace} adds what only a run can tell.
 */
public final class Reach {
  private final BuildFiles build;
  private final Predicate<String> isOpaque;
  private final boolean takesWholeClasses;
  private final Predicate<MethodName> isFollowed;
  private final Set<String> classes = new HashSet<>();
  private final Set<String> named = new HashSet<>();
  private final Set<String> listed = new HashSet<>();
  private final Set<String> opened = new HashSet<>();
  private final Set<String> instantiated = new HashSet<>();
  private final Set<String> calledSignatures = new HashSet<>();
  private final ListMultimap<String, MethodCode> notYetCalled = ArrayListMultimap.create();
  private final Map<MethodName, MethodCode> followed = new LinkedHashMap<>();
  private final Set<MethodName> held = new HashSet<>();
  private final List<MethodCode> traced = new ArrayList<>();
  private final Queue<Runnable> pending = new ArrayDeque<>();

  private Reach(
      BuildFiles build,
      Predicate<MethodName> isFollowed,
      Predicate<String> isOpaque,
      boolean takesWholeClasses) {
    this.isFollowed = isFollowed;
    this.build = build;
    this.isOpaque = isOpaque;
    this.takesWholeClasses = takesWholeClasses;
  }

  /** With every method of every class that is named, for code that no run was traced for. */
  public static Reach ofWholeClasses(BuildFiles build, Collection<String> roots) {
    Reach reach = new Reach(build, method -> true, name -> false, true);
    roots.forEach(reach::name);
    return reach.finish();
  }

  /**
   * What the trace has, and what may follow from the root and from all that ran in its loop.
   *
   * @param isFollowed whether a method is; the others count only with their trace
   * @param isOpaque whether a class counts as the JDK's
   */
  public static Reach of(
      BuildFiles build,
      String root,
      Trace trace,
      Predicate<MethodName> isFollowed,
      Predicate<String> isOpaque) {
    Reach reach =
        new Reach(
            build,
            isFollowed.and(method -> !(method.isInitialiser() && trace.ran(method))),
            isOpaque,
            false);
    reach.classes.addAll(trace.all(Trace.Event.LOADS));
    reach.listed.addAll(trace.all(Trace.Event.LISTS));
    reach.methodsOf(trace, Trace.Event.RUNS).forEach(reach::addTraced);
    trace.all(Trace.Event.HOLDS).stream().map(MethodName::parse).forEach(reach::hold);
    reach.takeWhole(root);
    reach.methodsOf(trace, Trace.Event.RUNS_IN_THE_LOOP).forEach(reach::follow);
    trace.all(Trace.Event.LOOKS_UP).forEach(reach::open);
    return reach.finish();
  }

  private Stream<MethodCode> methodsOf(Trace trace, Trace.Event event) {
    return trace.all(event).stream()
        .map(MethodName::parse)
        .flatMap(name -> declared(name.owner(), name.signature()).stream());
  }

  private Reach finish() {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    return this;
  }

  private Optional<ClassCode> code(String name) {
    return isOpaque.test(name) ? Optional.empty() : build.code(name);
  }

  private Optional<MethodCode> declared(String owner, String signature) {
    return code(owner).map(type -> type.methods().get(signature));
  }

  private void addTraced(MethodCode method) {
    traced.add(method);
    method.namedFiles().stream().filter(JarFile.MANIFEST_NAME::equals).forEach(this::open);
    method.handles().forEach(this::hold);
    if (!method.isStatic()) {
      instantiate(method.name().owner());
    }
  }

  /** Anything may call it later. */
  private void hold(MethodName handle) {
    held.add(handle);
    call(handle);
  }

  /** It may define a class from such a file, where no probe can see it. */
  private void open(String file) {
    if (opened.add(file) && BuildFiles.isClass(file)) {
      takeWhole(file.substring(0, file.length() - BuildFiles.CLASS.length()));
    }
  }

  private void takeWhole(String name) {
    name(name);
    instantiate(name);
    code(name).ifPresent(type -> type.methods().values().forEach(this::follow));
  }

  private void name(String name) {
    classes.add(name);
    if (named.add(name)) {
      code(name).ifPresent(type -> pending.add(() -> use(name, type)));
    }
  }

  private void use(String name, ClassCode type) {
    if (takesWholeClasses) {
      type.classes().forEach(this::name);
      type.methods().values().forEach(this::follow);
    } else {
      type.supertypes().forEach(this::name);
      declared(name, MethodName.INITIALISER + "()V").ifPresent(this::follow);
    }
  }

  private void follow(MethodCode method) {
    if (isFollowed.test(method.name()) && followed.putIfAbsent(method.name(), method) == null) {
      pending.add(
          () -> {
            method.classes().forEach(this::name);
            method.namedFiles().forEach(this::open);
            method.calls().forEach(this::call);
            method.handles().forEach(this::call);
          });
    }
  }

  private void call(MethodName target) {
    name(target.owner());
    if (target.name().equals(MethodName.CONSTRUCTOR)) {
      instantiate(target.owner());
      declared(target.owner(), target.signature()).ifPresent(this::follow);
      return;
    }
    inherited(target.owner(), target.signature()).forEach(this::follow);
    if (calledSignatures.add(target.signature())) {
      notYetCalled.removeAll(target.signature()).forEach(this::follow);
    }
  }

  private List<MethodCode> inherited(String owner, String signature) {
    return declared(owner, signature)
        .map(List::of)
        .orElseGet(
            () -> supertypes(owner).flatMap(type -> inherited(type, signature).stream()).toList());
  }

  private Stream<String> supertypes(String name) {
    return code(name).stream().flatMap(type -> type.supertypes().stream());
  }

  private Stream<String> hierarchy(String name) {
    return Stream.concat(Stream.of(name), supertypes(name).flatMap(this::hierarchy));
  }

  private void instantiate(String name) {
    if (!instantiated.add(name)) {
      return;
    }
    List<String> hierarchy = hierarchy(name).distinct().toList();
    List<Optional<Set<String>>> outside =
        hierarchy.stream().filter(type -> code(type).isEmpty()).map(JdkTypes::overridable).toList();
    for (ClassCode type : hierarchy.stream().flatMap(each -> code(each).stream()).toList()) {
      type.methods()
          .forEach(
              (signature, method) -> {
                if (method.isStatic() || method.name().name().equals(MethodName.CONSTRUCTOR)) {
                  return;
                }
                // Code outside the build may call whatever overrides a method of its own.
                if (calledSignatures.contains(signature)
                    || outside.stream()
                        .anyMatch(
                            known -> known.map(all -> all.contains(signature)).orElse(true))) {
                  follow(method);
                } else {
                  notYetCalled.put(signature, method);
                }
              });
    }
  }

  /** Those that it may run, on whatever path. Of its setup, only the trace tells. */
  public Collection<MethodCode> methods() {
    return followed.values();
  }

  /** The classes that it uses and that have static state. */
  public Stream<String> withState() {
    return classes.stream().filter(name -> code(name).filter(ClassCode::hasState).isPresent());
  }

  /** The farthest that this method's own calls may lead. */
  public JdkUse useIn(MethodCode method) {
    return method.isNative()
        ? JdkUse.ANYTHING
        : farthest(Stream.concat(method.calls().stream(), method.handles().stream()));
  }

  private JdkUse farthest(Stream<MethodName> calls) {
    return calls.map(build::useOf).reduce(JdkUse.PLAIN, Comparators::max);
  }

  /** Whether a call that is still to come may lead where the bytecode does not show. */
  public boolean mayLookFurther() {
    return methods().stream().anyMatch(method -> useIn(method).isAtLeast(JdkUse.LOOK_UP))
        || farthest(held.stream()).isAtLeast(JdkUse.LOOK_UP)
        || mayHaveUsed(JdkUse.ANYTHING);
  }

  /** Whether a method that ran has a call that leads so far. */
  public boolean mayHaveUsed(JdkUse least) {
    return traced.stream().anyMatch(method -> useIn(method).isAtLeast(least));
  }

  /** A name may be relative to some class's package, and a folder counts with all that is in it. */
  private boolean opens(String file) {
    return opened.stream()
        .map(name -> "/" + name.replaceAll("^[./]+|/+$", ""))
        .anyMatch(name -> name.equals("/") || ("/" + file + "/").contains(name + "/"));
  }

  public boolean mayRun(MethodName method) {
    return followed.containsKey(method);
  }

  public boolean uses(String className) {
    return classes.contains(className);
  }

  /** In words, one of these that it reaches by name. */
  public Optional<String> firstOf(Differences differences) {
    Set<MethodName> ran = traced.stream().map(MethodCode::name).collect(Collectors.toSet());
    Set<MethodName> methods = differences.methods().keySet();
    return Stream.of(
            methods.stream().filter(ran::contains).map(method -> "it runs " + method),
            methods.stream().filter(followed::containsKey).map(method -> "it may run " + method),
            differences.classes().keySet().stream()
                .filter(this::uses)
                .map(name -> "it uses the class " + name.replace('/', '.')),
            methods.stream()
                .filter(method -> listed.contains(method.owner()))
                .filter(method -> differences.methods().get(method) != Differences.Change.CHANGED)
                .map(method -> "it may find " + method + " by reflection"),
            differences.files().filter(this::opens).map(file -> "it opens " + file))
        .flatMap(reasons -> reasons.limit(1))
        .findFirst();
  }
}
