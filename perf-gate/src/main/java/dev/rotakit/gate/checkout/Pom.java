package dev.rotakit.gate.checkout;

import com.google.common.collect.Sets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a {@code pom.xml} says before Maven has run. */
record Pom(Path folder, Xml project) {
  static final String FILE = "pom.xml";

  /** Either of these in a profile alone means that the benchmarks are built only with it. */
  private static final List<String> OF_BENCHMARKS = List.of("src/jmh", "jmh-generator");

  static Optional<Pom> in(Path folder) {
    return Optional.of(folder.resolve(FILE))
        .filter(Files::isRegularFile)
        .flatMap(file -> Xml.read(file).all("project").findFirst())
        .map(project -> new Pom(folder, project));
  }

  /** Its own folder and those of all modules under it, each with the profiles that bring it in. */
  Map<Path, Set<String>> reactor() {
    Map<Path, Set<String>> found = new LinkedHashMap<>();
    addTo(found, Set.of());
    return found;
  }

  private void addTo(Map<Path, Set<String>> found, Set<String> profiles) {
    if (found.putIfAbsent(folder, profiles) == null) {
      modulesOf(project).forEach(module -> module.addTo(found, profiles));
      project
          .all("profiles", "profile")
          .forEach(
              profile ->
                  modulesOf(profile)
                      .forEach(
                          module ->
                              module.addTo(
                                  found, Sets.union(profiles, Set.of(profile.text("id"))))));
    }
  }

  private Stream<Pom> modulesOf(Xml parent) {
    return parent
        .all("modules", "module")
        .flatMap(
            module ->
                in(folder.resolve(module.text().replaceFirst("pom\\.xml$", "")).normalize())
                    .stream());
  }

  List<String> profilesOfBenchmarks() {
    String usual = project.text("dependencies") + project.text("build");
    return project
        .all("profiles", "profile")
        .filter(
            profile ->
                OF_BENCHMARKS.stream()
                    .anyMatch(mark -> profile.text().contains(mark) && !usual.contains(mark)))
        .map(profile -> profile.text("id"))
        .toList();
  }

  /** The folder that a Maven repository has for its jar. */
  String placeInARepository() {
    return String.join(
        "/",
        "",
        inherited("groupId").replace('.', '/'),
        project.text("artifactId"),
        inherited("version"),
        "");
  }

  private String inherited(String name) {
    return project.text(name).isEmpty() ? project.text("parent", name) : project.text(name);
  }
}
