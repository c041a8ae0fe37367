package dev.rotakit.gate.checkout.maven;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The parameters of one execution of a plugin. */
record Configuration(List<Xpp3Dom> levels) {
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

  Configuration(Plugin plugin, PluginExecution execution) {
    this(
        Stream.of(execution.getConfiguration(), plugin.getConfiguration())
            .filter(Objects::nonNull)
            .map(Xpp3Dom.class::cast)
            .toList());
  }

  String text() {
    return levels.stream().map(Xpp3Dom::toString).collect(Collectors.joining());
  }

  private Optional<Xpp3Dom> element(String name) {
    return levels.stream().map(level -> level.getChild(name)).filter(Objects::nonNull).findFirst();
  }

  Optional<String> value(String name) {
    return element(name).map(Configuration::valueOf).filter(text -> !text.isEmpty());
  }

  List<Xpp3Dom> items(String name) {
    return element(name).map(list -> List.of(list.getChildren())).orElse(List.of());
  }

  List<String> values(String name) {
    return items(name).stream().map(Configuration::valueOf).toList();
  }

  static String valueOf(Xpp3Dom element) {
    return Objects.requireNonNullElse(element.getValue(), "").strip();
  }

  /** Plugins set some properties only while the build runs. */
  static String filledIn(String text, Properties properties) {
    return PROPERTY
        .matcher(text)
        .replaceAll(
            name -> Matcher.quoteReplacement(properties.getProperty(name.group(1), name.group())));
  }
}
