package dev.rotakit.gate.checkout.maven;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** Tells the steps of a build that make the program from those that check or run it. */
final class Executions {
  /** These have no say in speed, and some would refuse an unfinished edit. */
  private static final Pattern CHECK =
      Pattern.compile("(.+-)?check(-.+)?|enforce|analyze.*|modernizer|verify");

  private static final Pattern NEEDLESS_PLUGIN =
      Pattern.compile("maven-(surefire|javadoc)-plugin|jmh-maven-plugin");
  private static final Pattern OF_BENCHMARKS = Pattern.compile("(?i)jmh|bench");
  private static final Pattern AFTER_COMPILING =
      Pattern.compile("(prepare-)?package|(pre-|post-)?integration-test|test|verify|install");
  private static final String EXEC = "exec-maven-plugin";
  private static final String MAIN = "org.openjdk.jmh.Main";

  private Executions() {}

  static void dropNeedless(MavenProject module) {
    for (Plugin plugin : module.getBuildPlugins()) {
      plugin.setExecutions(
          new ArrayList<>(
              plugin.getExecutions().stream()
                  .filter(execution -> !isNeedless(plugin, execution))
                  .toList()));
      plugin.flushExecutionMap();
    }
  }

  private static boolean isNeedless(Plugin plugin, PluginExecution execution) {
    return NEEDLESS_PLUGIN.matcher(plugin.getArtifactId()).matches()
        || execution.getGoals().stream().allMatch(CHECK.asMatchPredicate())
        || runsJmh(plugin, execution)
        || (plugin.getArtifactId().equals(EXEC) && "test".equals(execution.getPhase()));
  }

  /** The same plugin may generate sources, or JMH's own classes. */
  private static boolean runsJmh(Plugin plugin, PluginExecution execution) {
    String text = new Configuration(plugin, execution).text();
    return plugin.getArtifactId().matches(EXEC + "|maven-antrun-plugin")
        && (text.contains(MAIN)
            || (plugin.getArtifactId().equals(EXEC)
                && OF_BENCHMARKS
                    .matcher(execution.getId() + text.replaceAll("[^<>\\s]*[/\\\\]", ""))
                    .find()
                && !text.contains("jmh.generators")
                && (execution.getPhase() == null
                    || AFTER_COMPILING.matcher(execution.getPhase()).matches())));
  }

  /**
   * That of the exec plugin, from an execution or for {@code mvn exec:exec}. JMH's own main class
   * goes first.
   */
  static Optional<Configuration> commandForJmh(List<Plugin> plugins) {
    return plugins.stream()
        .filter(plugin -> plugin.getArtifactId().equals(EXEC))
        .flatMap(
            plugin ->
                Stream.concat(plugin.getExecutions().stream(), Stream.of(new PluginExecution()))
                    .filter(execution -> runsJmh(plugin, execution))
                    .map(execution -> new Configuration(plugin, execution)))
        .min(Comparator.comparing(command -> !command.text().contains(MAIN)));
  }
}
