package dev.rotakit.gate.checkout.maven;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.maven.model.Activation;
import org.apache.maven.model.Model;
import org.apache.maven.model.Profile;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.apache.maven.project.MavenProject;

/** Finds the profiles that compile a module's benchmarks, or that say how JMH is to run. */
final class Profiles {
  /** Either of these shows a profile of any name to be needed, if the build lacks it otherwise. */
  private static final List<String> MARKS = List.of("src/jmh", "jmh-generator");

  private static final Pattern NAME = Pattern.compile("(?i)jmh|bench|perf(?!orm-?release)");
  private static final Pattern COMPILES =
      Pattern.compile(
          "maven-compiler-plugin|build-helper-maven-plugin|jmh-core|<\\w*[sS]ourceDirectory>");
  private static final Pattern LEAVES_OUT =
      Pattern.compile("(?i)<(test)?exclude>[^<]*(jmh|bench|perf)");
  private static final Pattern FILTERS = Pattern.compile("<test(In|Ex)cludes");

  private Profiles() {}

  /** Empty if none is lacking. They may be in a parent, of the checkout or from a repository. */
  static Set<String> toActivateFor(List<MavenProject> modules) {
    Set<String> lacking = new TreeSet<>();
    Set<String> usual = new TreeSet<>();
    for (MavenProject module : modules) {
      Model effective = new Model();
      effective.setBuild(module.getBuild().clone());
      module.getDependencies().forEach(dependency -> effective.addDependency(dependency.clone()));
      String built = textOf(effective);
      Set<String> active = new HashSet<>();
      module.getInjectedProfileIds().values().forEach(active::addAll);
      boolean hasACommand = Executions.commandForJmh(module.getBuildPlugins()).isPresent();
      for (MavenProject pom = module; pom != null; pom = pom.getParent()) {
        for (Profile profile : pom.getModel().getProfiles()) {
          Activation when = Objects.requireNonNullElseGet(profile.getActivation(), Activation::new);
          if (active.contains(profile.getId())) {
            // Naming another profile would switch it off.
            if (when.isActiveByDefault()) {
              usual.add(profile.getId());
            }
          } else if (when.getJdk() == null && when.getOs() == null && when.getFile() == null) {
            boolean runs =
                profile.getBuild() != null
                    && Executions.commandForJmh(profile.getBuild().getPlugins()).isPresent();
            if (compilesBenchmarks(profile, built)
                || (runs && !hasACommand && NAME.matcher(profile.getId()).find())) {
              lacking.add(profile.getId());
              hasACommand |= runs;
            }
          }
        }
      }
    }
    if (!lacking.isEmpty()) {
      lacking.addAll(usual);
    }
    return lacking;
  }

  private static boolean compilesBenchmarks(Profile profile, String built) {
    Model alone = new Model();
    alone.addProfile(profile.clone());
    String text = textOf(alone);
    return MARKS.stream().anyMatch(mark -> text.contains(mark) && !built.contains(mark))
        || (NAME.matcher(profile.getId()).find() && COMPILES.matcher(text).find())
        || (FILTERS.matcher(text).find()
            && LEAVES_OUT.matcher(built).find()
            && !LEAVES_OUT.matcher(text).find());
  }

  private static String textOf(Model model) {
    StringWriter text = new StringWriter();
    try {
      new MavenXpp3Writer().write(text, model);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
