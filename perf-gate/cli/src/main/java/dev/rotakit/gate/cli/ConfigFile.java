package dev.rotakit.gate.cli;

import dev.rotakit.gate.command.OutputOptions;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.InputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The options that a project keeps for {@code gate} and {@code bisect}, one to a line. */
final class ConfigFile {
  static final String NAME = "rotakit.config";

  private static final List<String> COMMANDS = List.of("gate", "bisect");

  /**
   * These are about one run. In a file they would let a change do without a verdict, or leave an
   * earlier one standing.
   */
  private static final List<String> OF_ONE_RUN =
      List.of("--dry-run", "--help", "--version", "--resume", "--shard", OutputOptions.OUT);

  /** Two builds that are named on the command line take the place of the checkout's. */
  private static final List<String> OF_A_CHECKOUT = List.of("--against", "--build");

  /** The option, and its value after an equals sign or a space, in quotes or not. */
  private static final Pattern LINE =
      Pattern.compile("([^=\\s]+)(?:(?:\\s*=\\s*|\\s+)([\"']?)(.*)\\2)?");

  private final Path file;

  /** A parser of its own, since it tries each line out. */
  private final CommandLine root = Rotakit.parser();

  private ConfigFile(Path file) {
    this.file = file;
  }

  /** The arguments, with those options of the checkout around this folder that they lack. */
  static String[] addTo(String[] args, Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .filter(each -> Files.exists(each.resolve(".git")))
        .findFirst()
        .map(checkout -> checkout.resolve(NAME))
        .filter(file -> args.length > 0 && COMMANDS.contains(args[0]) && Files.exists(file))
        .map(file -> new ConfigFile(file).addTo(List.of(args)))
        .orElse(args);
  }

  private String[] addTo(List<String> args) {
    CommandLine command = Objects.requireNonNull(root.getSubcommands().get(args.get(0)));
    Set<String> given =
        args.stream().map(arg -> arg.replaceFirst("(?s)=.*", "")).collect(Collectors.toSet());
    if (!Collections.disjoint(given, StaleVerdicts.HELP)) {
      return args.toArray(String[]::new);
    }
    if (given.contains("--baseline")) {
      given.addAll(OF_A_CHECKOUT);
    }
    if (command.getCommand() instanceof BisectCommand) {
      given.addAll(BisectCommand.ONLY_FOR_GATE);
    }
    List<String> all = new ArrayList<>(args.subList(0, 1));
    List<String> lines = InputFile.read(file).text().lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      if (lines.get(i).isEmpty() || lines.get(i).startsWith("#")) {
        continue;
      }
      try {
        String argument = argumentOf(line);
        if (!given.contains(line.group(1))
            && command.getCommandSpec().findOption(line.group(1)) != null) {
          all.add(argument);
        }
      } catch (BadInput e) {
        throw new BadInput("%s, line %s: %s".formatted(file, i + 1, e.getMessage()), e);
      }
    }
    all.addAll(args.subList(1, args.size()));
    return all.toArray(String[]::new);
  }

  private String argumentOf(Matcher line) {
    String name = line.matches() ? line.group(1) : "";
    CommandLine owner =
        COMMANDS.stream()
            .map(root.getSubcommands()::get)
            .filter(
                each ->
                    name.startsWith("--") && each.getCommandSpec().optionsMap().containsKey(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        "'%s' is no option of gate or bisect. Write one to a line, as in --tolerance=5%%"
                            .formatted(name)));
    if (OF_ONE_RUN.contains(name)) {
      throw new BadInput(name + " is about one run, so it belongs on the command line");
    }
    if (line.group().contains(InputFile.UNREADABLE)) {
      throw new BadInput("its value is not in UTF-8; save the file as UTF-8");
    }
    String value = line.group(3);
    boolean isAPath = owner.getCommandSpec().findOption(name).type() == Path.class;
    String argument =
        value == null ? name : name + "=" + (isAPath ? file.resolveSibling(value) : value);
    try {
      root.parseArgs(
          owner.getCommandName(), "--help", argument); // With that, no other option is required.
    } catch (CommandLine.ParameterException e) {
      throw new BadInput(String.valueOf(e.getMessage()), e);
    }
    return argument;
  }
}
