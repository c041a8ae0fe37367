package dev.rotakit.gate.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.io.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What differs between two builds.
 *
 * @param jars the file names of those that hold a difference
 * @param classes those that one build lacks, or whose supertypes, fields or annotations differ
 * @param methods of the classes that both have
 * @param places the source file and line of each new or changed method, apart from those of tests
 */
public record Differences(
    Set<String> jars,
    Map<String, Change> classes,
    Map<MethodName, Change> methods,
    Map<String, Change> resources,
    Map<MethodName, String> places) {
  /** From the baseline to the candidate. */
  public enum Change {
    ADDED,
    REMOVED,
    CHANGED;

    static Change of(boolean before, boolean after) {
      return before && after ? CHANGED : after ? ADDED : REMOVED;
    }
  }

  /** How many names of each kind a verdict opens with. */
  public static final int BRIEFLY = 4;

  /**
   * Is found in the name of each class that JMH generates, whose package depends on its version.
   */
  public static final Pattern OF_JMH = Pattern.compile("_jmh(Test|Type)");

  private static final Pattern OF_TESTS = Pattern.compile("Lorg/(junit|testng)/");

  public static final Differences NONE =
      new Differences(Set.of(), Map.of(), Map.of(), Map.of(), Map.of());

  public static Differences between(BuildFiles before, BuildFiles after) {
    return between(before, after, BuildStamps.USUAL);
  }

  public static Differences between(BuildFiles before, BuildFiles after, BuildStamps stamps) {
    Differences found =
        new Differences(
            new TreeSet<>(),
            new TreeMap<>(),
            new LinkedHashMap<>(),
            new TreeMap<>(),
            new LinkedHashMap<>());
    for (String file : new TreeSet<>(Sets.union(before.names(), after.names()))) {
      List<BuildFiles.Copy> old = before.copiesOf(file);
      List<BuildFiles.Copy> now = after.copiesOf(file);
      if (!areTheSame(old, now)
          && !stamps.areAllThatDiffers(file, old, now)
          && found.add(file, old, now)) {
        (now.isEmpty() ? old : now)
            .stream()
                .filter(
                    copy ->
                        old.stream().noneMatch(other -> areTheSame(List.of(other), List.of(copy)))
                            || now.isEmpty())
                .map(BuildFiles.Copy::root)
                .filter(Files::isRegularFile)
                .forEach(jar -> found.jars.add(String.valueOf(jar.getFileName())));
      }
    }
    return found;
  }

  private static boolean areTheSame(List<BuildFiles.Copy> old, List<BuildFiles.Copy> now) {
    try {
      for (int i = 0; i < Math.min(old.size(), now.size()); i++) {
        if (!old.get(i).root().equals(now.get(i).root())
            && !old.get(i).checksum().equals(now.get(i).checksum())) {
          return false;
        }
      }
      return old.size() == now.size();
    } catch (IOException e) {
      return false;
    }
  }

  /** Of a file whose bytes differ. Returns whether that makes a difference. */
  private boolean add(String file, List<BuildFiles.Copy> old, List<BuildFiles.Copy> now) {
    Change change = Change.of(!old.isEmpty(), !now.isEmpty());
    if (!BuildFiles.isClass(file)) {
      resources.put(file, change);
      return true;
    }
    String name = file.substring(0, file.length() - BuildFiles.CLASS.length());
    int known = methods.size();
    try {
      if (change != Change.CHANGED || !addMethods(old.get(0).bytes(), now.get(0).bytes())) {
        classes.put(name, change);
      }
      if (change != Change.REMOVED
          && !OF_JMH.matcher(name).find()
          && !isATest(now.get(0).bytes())) {
        places.putAll(
            Maps.filterKeys(
                ClassDigest.places(now.get(0).bytes()),
                method ->
                    change == Change.ADDED
                        || methods.getOrDefault(method, Change.REMOVED) != Change.REMOVED));
      }
    } catch (IOException | RuntimeException e) {
      classes.put(name, change); // Such as a class file that is newer than our reader.
    }
    return classes.containsKey(name) || methods.size() > known;
  }

  /** Tests share a folder with benchmarks, and nobody expects those to run them. */
  private static boolean isATest(byte[] classFile) {
    return OF_TESTS.matcher(new String(classFile, ISO_8859_1)).find();
  }

  /** Returns whether the two declare the same, apart from methods that only one has. */
  private boolean addMethods(byte[] oldFile, byte[] newFile) {
    ClassDigest old = ClassDigest.of(oldFile);
    ClassDigest now = ClassDigest.of(newFile);
    boolean declaresTheSame = old.declaration().equals(now.declaration());
    for (MethodName method : Sets.union(now.methods().keySet(), old.methods().keySet())) {
      ClassDigest.Part before = old.methods().get(method);
      ClassDigest.Part after = now.methods().get(method);
      if (before == null || after == null) {
        Change change = Change.of(before != null, after != null);
        methods.putIfAbsent(Objects.requireNonNull(after == null ? before : after).name(), change);
      } else if (!before.whole().equals(after.whole())) {
        methods.put(after.name(), Change.CHANGED);
        declaresTheSame &= before.declaration().equals(after.declaration());
      }
    }
    return declaresTheSame;
  }

  /** With those between two other builds. */
  public Differences and(Differences more) {
    return new Differences(
        Sets.union(jars, more.jars),
        joined(classes, more.classes),
        joined(methods, more.methods),
        joined(resources, more.resources),
        joined(places, more.places));
  }

  private static <K, V> Map<K, V> joined(Map<K, V> first, Map<K, V> second) {
    Map<K, V> all = new LinkedHashMap<>(first);
    second.forEach(all::putIfAbsent);
    return all;
  }

  public Differences withoutResources(Predicate<String> isIgnored) {
    return new Differences(
        jars, classes, methods, Maps.filterKeys(resources, isIgnored.negate()::test), places);
  }

  /** By the name that a stack trace gives each method. */
  public Map<String, String> placesInAStack() {
    Map<String, String> byName = new HashMap<>();
    places.forEach((method, place) -> byName.putIfAbsent(method.toString(), place));
    return byName;
  }

  public boolean isEmpty() {
    return !isInCode() && resources.isEmpty();
  }

  public boolean isInCode() {
    return !classes.isEmpty() || !methods.isEmpty();
  }

  /** The names of the class files and resources. */
  public Stream<String> files() {
    return Stream.concat(
        Stream.concat(classes.keySet().stream(), methods.keySet().stream().map(MethodName::owner))
            .map(name -> name + BuildFiles.CLASS),
        resources.keySet().stream());
  }

  /** Those of them that only one build has. */
  public Stream<String> filesOfOneBuild() {
    Predicate<Change> isOneSided = change -> change != Change.CHANGED;
    return Stream.concat(
        Maps.filterValues(classes, isOneSided::test).keySet().stream()
            .map(name -> name + BuildFiles.CLASS),
        Maps.filterValues(resources, isOneSided::test).keySet().stream());
  }

  /**
   * A line for each kind, with its count and the first few names. JMH's own classes are left out.
   */
  public List<String> lines(int mostNames) {
    return Stream.of(
            line(
                "jar",
                "jars",
                isEmpty() ? Map.of() : Maps.asMap(jars, jar -> Change.CHANGED),
                jar -> jar,
                mostNames),
            line(
                "class",
                "classes",
                classes,
                name -> Text.withoutPackages(name.replace('/', '.')),
                mostNames),
            line(
                "method",
                "methods",
                methods,
                name -> Text.withoutPackages(name.toString()),
                mostNames),
            line("resource", "resources", resources, name -> name, mostNames))
        .flatMap(Optional::stream)
        .toList();
  }

  private static <T> Optional<String> line(
      String one, String many, Map<T, Change> changes, Function<T, String> name, int mostNames) {
    List<String> names =
        changes.entrySet().stream()
            .filter(entry -> !OF_JMH.matcher(entry.getKey().toString()).find())
            .map(
                entry ->
                    name.apply(entry.getKey())
                        + (entry.getValue() == Change.CHANGED
                            ? ""
                            : " (" + Names.of(entry.getValue()) + ")"))
            .toList();
    int shown = Math.min(mostNames, names.size());
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s %s: %s%s"
                .formatted(
                    names.size(),
                    names.size() == 1 ? one : many,
                    String.join(", ", names.subList(0, shown)),
                    shown < names.size() ? " and " + (names.size() - shown) + " more" : ""));
  }
}
