package dev.rotakit.gate.cli;

import dev.rotakit.gate.command.Forking;
import dev.rotakit.gate.command.JvmOptions;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Words;
import dev.rotakit.gate.rotations.command.VerifyCommand;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.ParentWatch;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * Every command loads its plugins in its own JVM too, so with {@code --jvm-args} it may have to run
 * in another. So may {@code verify} on a small machine.
 */
final class Relaunch implements CommandLine.IExecutionStrategy {
  private static final String MARK = "rotakit.relaunched";

  /** A plugin that counts fewer may start no threads, which would leave that code unverified. */
  private static final int PROCESSORS_TO_VERIFY = 4;

  private static final String PROCESSORS = "-XX:ActiveProcessorCount=";

  /** Whether another JVM with this one's options would do as well. */
  private final boolean isReplaceable;

  Relaunch(boolean isReplaceable) {
    this.isReplaceable = isReplaceable;
  }

  @Override
  public int execute(CommandLine.ParseResult parsed) {
    List<CommandLine> commands = parsed.asCommandLineList();
    CommandLine command = commands.get(commands.size() - 1);
    try {
      List<String> options = optionsForThisJvm(command);
      if (!options.isEmpty()) {
        List<String> marked =
            Stream.concat(options.stream(), Stream.of("-D" + MARK + "=true")).toList();
        return new ChildJvm(
                marked,
                Map.of(),
                ChildJvm.ROTAKIT,
                parsed.originalArgs(),
                command.getOut(),
                command.getErr())
            .exitCode();
      }
    } catch (RuntimeException e) {
      throw new CommandLine.ExecutionException(command, String.valueOf(e.getMessage()), e);
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private List<String> optionsForThisJvm(CommandLine command) {
    if (Boolean.getBoolean(MARK)) {
      ParentWatch.haltWithParent();
      return List.of();
    }
    List<String> options =
        Words.of(
            JvmOptions.NAME,
            command.getParseResult().matchedOptionValue(JvmOptions.NAME, List.of()));
    if (!options.isEmpty()) {
      if (command.isUsageHelpRequested()
          || (command.getCommand() instanceof Forking forking && !forking.loadsPlugins())) {
        return List.of();
      }
      requireThatJavaStarts(options);
    }
    if (command.getCommand() instanceof VerifyCommand && isReplaceable) {
      return withEnoughProcessors(options);
    }
    // A command that times in forks needs only what loads a plugin, and not a second large heap.
    return command.getCommand() instanceof Forking
        ? options.stream()
            .filter(option -> !option.matches("-(X|agent|javaagent|verbose).*"))
            .toList()
        : options;
  }

  /** A count that the user gave stands, and so does a JVM that a debugger or agent is watching. */
  private static List<String> withEnoughProcessors(List<String> given) {
    List<String> own = ManagementFactory.getRuntimeMXBean().getInputArguments();
    if (Runtime.getRuntime().availableProcessors() >= PROCESSORS_TO_VERIFY
        || own.stream()
            .anyMatch(option -> option.matches("(-agent|-javaagent|" + PROCESSORS + ").*"))) {
      return given;
    }
    return Stream.concat(
            Stream.of(PROCESSORS + PROCESSORS_TO_VERIFY), (given.isEmpty() ? own : given).stream())
        .toList();
  }

  /** Running our own program shows too that no option is taken for a class or ends the JVM. */
  private static void requireThatJavaStarts(List<String> options) {
    StringWriter said = new StringWriter();
    if (new ChildJvm(options, Map.of(), ChildJvm.ROTAKIT, List.of("--version"), said, said)
                .exitCode()
            != 0
        || !said.toString().contains("rotakit ")) {
      throw new BadInput(
          "java does not start with --jvm-args "
              + String.join(" ", options)
              + ": "
              + said.toString().lines().limit(3).collect(Collectors.joining("; ")));
    }
  }
}
