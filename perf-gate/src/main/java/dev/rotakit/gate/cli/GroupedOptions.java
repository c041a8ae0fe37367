package dev.rotakit.gate.cli;

import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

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

    static Group of(OptionSpec option) {
      String name = option.longestName();
      if (GateOptions.FOR_ROTATIONS.contains(name) || name.equals(GateOptions.ACCEPT_MOVES)) {
        return ROTATIONS;
      }
      return GateOptions.FOR_BENCHMARKS.contains(name) ? BENCHMARKS : BOTH;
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
    StringBuilder text = new StringBuilder();
    help.commandSpec().options().stream()
        .filter(option -> !option.hidden())
        .collect(Collectors.groupingBy(Group::of, TreeMap::new, Collectors.toList()))
        .forEach(
            (group, options) ->
                text.append(help.createHeading("%n%s:%n", group.heading))
                    .append(help.optionListExcludingGroups(options)));
    return text.toString();
  }
}
