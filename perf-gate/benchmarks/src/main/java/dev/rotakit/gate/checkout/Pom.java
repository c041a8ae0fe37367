package dev.rotakit.gate.checkout;

import com.google.common.collect.Sets;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.InputFile;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.Profile;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** What a {@code pom.xml} says before Maven has run. */
record Pom(Path folder, Model model) {
  static final String FILE = "pom.xml";

  static Optional<Pom> in(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    // Maven 4 has another word for modules.
    String text =
        InputFile.read(file).text().replaceAll("(</?)subproject(s?\\s*/?>)", "$1module$2");
    try {
      return Optional.of(
          new Pom(
              folder, new MavenXpp3Reader().read(new StringReader(text.stripLeading()), false)));
    } catch (XmlPullParserException | IOException e) {
      throw new BadInput(file + " is not valid XML: " + e.getMessage(), e);
    }
  }

  /** Its own folder and those of all modules under it, each with the profiles that bring it in. */
  Map<Path, Set<String>> reactor() {
    Map<Path, Set<String>> found = new LinkedHashMap<>();
    addTo(found, Set.of());
    return found;
  }

  private void addTo(Map<Path, Set<String>> found, Set<String> profiles) {
    if (found.putIfAbsent(folder, profiles) == null) {
      Stream.concat(named(model.getModules()), discovered())
          .forEach(module -> module.addTo(found, profiles));
      for (Profile profile : model.getProfiles()) {
        named(profile.getModules())
            .forEach(module -> module.addTo(found, Sets.union(profiles, Set.of(profile.getId()))));
      }
    }
  }

  private Stream<Pom> named(List<String> modules) {
    return modules.stream()
        .flatMap(
            module ->
                in(folder.resolve(module.replaceFirst("pom\\.xml$", "")).normalize()).stream());
  }

  /**
   * From its model 4.1 on, Maven 4 takes every folder with a POM for a module if none is listed.
   */
  private Stream<Pom> discovered() {
    boolean discovers =
        model.getPackaging().equals("pom")
            && !"4.0.0".equals(model.getModelVersion())
            && model.getModules().isEmpty();
    File[] inside = discovers ? folder.toFile().listFiles() : null;
    return inside == null
        ? Stream.of()
        : Stream.of(inside).sorted().flatMap(each -> in(each.toPath()).stream());
  }
}
