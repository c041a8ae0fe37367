package dev.rotakit.gate.checkout.maven;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** Narrows a build to what the gate needs, and describes each module at its end. */
public final class Extension extends AbstractMavenLifecycleParticipant {
  @SuppressWarnings("NullAway.Init") // Maven sets it, as components.xml asks.
  private RepositorySystem repositories;

  private final List<Describer> describers = new ArrayList<>();

  public Extension() {}

  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    Path scratch = scratchOf(session);
    try {
      Reactor reactor = new Reactor(session);
      List<MavenProject> wanted =
          reactor.modulesIn(Files.readAllLines(scratch.resolve("wanted.txt")));
      if (session.getUserProperties().containsKey("rotakit.findProfiles")) {
        Set<String> profiles = Profiles.toActivateFor(wanted);
        if (!profiles.isEmpty()) {
          Files.write(scratch.resolve("profiles.txt"), profiles);
          throw new IOException("the benchmarks need the profiles " + profiles);
        }
      }
      Path root = Path.of(Files.readString(scratch.resolve("root.txt")));
      for (MavenProject module : reactor.narrowTo(wanted)) {
        Reactor.clean(module, root);
        describers.add(new Describer(session, module));
        Executions.dropNeedless(module);
        CompilerOptions.includeOnlyJava(module);
      }
    } catch (IOException e) {
      throw new MavenExecutionException(e.getMessage(), e);
    }
  }

  @Override
  public void afterSessionEnd(MavenSession session) throws MavenExecutionException {
    if (session.getResult().hasExceptions()) {
      return;
    }
    try {
      Path folder = Files.createDirectories(scratchOf(session).resolve("described"));
      for (int i = 0; i < describers.size(); i++) {
        try (OutputStream out = Files.newOutputStream(folder.resolve(i + ".properties"))) {
          describers.get(i).describe(repositories).store(out, null);
        }
      }
    } catch (IOException | DependencyResolutionException e) {
      throw new MavenExecutionException(e.getMessage(), e);
    }
  }

  private static Path scratchOf(MavenSession session) {
    return Path.of(session.getUserProperties().getProperty("rotakit.scratch"));
  }
}
