package dev.rotakit.gate.cli;

import dev.rotakit.gate.benchmarks.command.BenchmarkOptions;
import dev.rotakit.gate.rotations.command.RotationOptions;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;

/** The help of {@code gate} and {@code bisect} lists each option under what it is for. */
final class GroupedOptions implements IHelpSectionRenderer {
  private enum Group {
    BOTH("For rotations and JMH benchmarks"),
    BENCHMARKS("For JMH benchmarks"),
    ROTATIONS("For rotations");

    private final String heading;

    Group(String heading) {
      this.heading = heading;
    }
  }

  static void addTo(CommandLine command) {
    command.getCommandSpec().usageMessage().abbreviateSynopsis(true);
    command
        .getHelpSectionMap()
        .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, new GroupedOptions());
  }

  @Override
  public String render(Help help) {
    Map<String, Group> groups = new HashMap<>();
    BenchmarkOptions.names().forEach(name -> groups.put(name, Group.BENCHMARKS));
    RotationOptions.names().forEach(name -> groups.put(name, Group.ROTATIONS));
    StringBuilder text = new StringBuilder();
    help.commandSpec().options().stream()
        .filter(option -> !option.hidden())
        .collect(
            Collectors.groupingBy(
                option -> groups.getOrDefault(option.longestName(), Group.BOTH),
                TreeMap::new,
                Collectors.toList()))
        .forEach(
            (group, options) ->
                text.append(help.createHeading("%n%s:%n", group.heading))
                    .append(help.optionListExcludingGroups(options)));
    return text.toString();
  }
}
