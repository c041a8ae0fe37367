package dev.rotakit.gate.checkout;

import com.google.common.collect.Sets;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a {@code pom.xml} says before Maven has run. */
record Pom(Path folder, Xml project) {
  static final String FILE = "pom.xml";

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
      discovered().forEach(module -> module.addTo(found, profiles));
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
    return Stream.concat(parent.all("modules", "module"), parent.all("subprojects", "subproject"))
        .flatMap(
            module ->
                in(folder.resolve(module.text().replaceFirst("pom\\.xml$", "")).normalize())
                    .stream());
  }

  /**
   * From its model 4.1 on, Maven 4 takes every folder with a POM for a module if none is listed.
   */
  private Stream<Pom> discovered() {
    boolean discovers =
        project.text("packaging").equals("pom")
            && !project.text("modelVersion").equals("4.0.0")
            && Stream.of("modules", "subprojects").flatMap(project::all).findAny().isEmpty();
    File[] inside = discovers ? folder.toFile().listFiles() : null;
    return inside == null
        ? Stream.of()
        : Stream.of(inside).sorted().flatMap(each -> in(each.toPath()).stream());
  }
}
