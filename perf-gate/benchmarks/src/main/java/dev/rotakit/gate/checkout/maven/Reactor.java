package dev.rotakit.gate.checkout.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Build;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;

/** The modules of one build, and which of them each needs. */
final class Reactor {
  private final MavenSession session;
  private final Map<MavenProject, List<MavenProject>> needs = new HashMap<>();

  Reactor(MavenSession session) {
    this.session = session;
    for (MavenProject module : session.getProjects()) {
      needs.put(
          module,
          new ArrayList<>(session.getProjectDependencyGraph().getUpstreamProjects(module, false)));
    }
  }

  /** All, if it has none of these folders. */
  List<MavenProject> modulesIn(List<String> folders) {
    List<MavenProject> found =
        session.getProjects().stream()
            .filter(module -> folders.contains(module.getBasedir().toPath().normalize().toString()))
            .toList();
    return found.isEmpty() ? session.getProjects() : found;
  }

  /** Leaves these modules in the build, and all that they need. Returns what it has left. */
  List<MavenProject> narrowTo(List<MavenProject> wanted) {
    wanted.forEach(this::takeSiblingsFromTheBuild);
    session.getProjects().forEach(this::takeSiblingsFromTheBuild);
    Set<MavenProject> needed = withAllTheyNeed(wanted);
    session.setProjects(
        new ArrayList<>(session.getProjects().stream().filter(needed::contains).toList()));
    return session.getProjects();
  }

  /** Both sides would get the same release of a sibling, and pass whatever the change to it. */
  private void takeSiblingsFromTheBuild(MavenProject module) {
    for (MavenProject sibling : session.getProjects()) {
      Predicate<Dependency> isOnIt =
          dependency ->
              dependency.getGroupId().equals(sibling.getGroupId())
                  && dependency.getArtifactId().equals(sibling.getArtifactId());
      // Where that would close a circle, the release is meant.
      if (module.getDependencies().stream().anyMatch(isOnIt)
          && !withAllTheyNeed(List.of(sibling)).contains(module)) {
        module.getDependencies().stream()
            .filter(isOnIt)
            .forEach(dependency -> dependency.setVersion(sibling.getVersion()));
        needsOf(module).add(sibling);
      }
    }
  }

  private List<MavenProject> needsOf(MavenProject module) {
    return needs.computeIfAbsent(module, unused -> new ArrayList<>());
  }

  private Set<MavenProject> withAllTheyNeed(List<MavenProject> modules) {
    Set<MavenProject> all = new HashSet<>(modules);
    Deque<MavenProject> open = new ArrayDeque<>(modules);
    while (!open.isEmpty()) {
      needsOf(open.remove()).stream().filter(all::add).forEach(open::add);
    }
    return all;
  }

  /** An output folder of an unusual name may have come along with the files that git ignores. */
  static void clean(MavenProject module, Path root) throws IOException {
    Build build = module.getBuild();
    for (String name :
        List.of(build.getDirectory(), build.getOutputDirectory(), build.getTestOutputDirectory())) {
      Path folder = Path.of(name).normalize();
      if (!folder.startsWith(root)) {
        throw new IOException(
            "%s is built in %s, outside the checkout, where each side would overwrite the other"
                .formatted(module.getArtifactId(), folder));
      }
      boolean holdsSources =
          Path.of(build.getSourceDirectory()).normalize().startsWith(folder)
              || module.getBasedir().toPath().startsWith(folder);
      if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !holdsSources) {
        try (Stream<Path> all = Files.walk(folder)) {
          for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    }
  }
}
