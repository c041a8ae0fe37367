package dev.rotakit.gate.cli;

import dev.rotakit.gate.fork.Orphans;
import dev.rotakit.gate.measure.ChildJvm;
import java.util.Collection;
import java.util.List;
import picocli.CommandLine;

/**
 * Every command loads its plugins in its own JVM too, so with {@code --jvm-args} it may have to run
 * in another.
 */
final class Relaunch implements CommandLine.IExecutionStrategy {
  @Override
  public int execute(CommandLine.ParseResult parsed) {
    List<CommandLine> commands = parsed.asCommandLineList();
    CommandLine command = commands.get(commands.size() - 1);
    try {
      List<String> options = optionsForThisJvm(command);
      if (!options.isEmpty()) {
        return new ChildJvm(options).run(parsed.originalArgs(), command.getOut(), command.getErr());
      }
    } catch (RuntimeException e) {
      throw new CommandLine.ExecutionException(command, String.valueOf(e.getMessage()), e);
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static List<String> optionsForThisJvm(CommandLine command) {
    if (ChildJvm.isThisJvm()) {
      Orphans.haltWithParent();
      return List.of();
    }
    Collection<Object> mixins = command.getMixins().values();
    List<String> options =
        mixins.stream()
            .filter(JvmOptions.class::isInstance)
            .flatMap(mixin -> ((JvmOptions) mixin).words().stream())
            .toList();
    if (!options.isEmpty()) {
      new ChildJvm(options).requireThatItStarts();
    }
    // A command that times in forks needs only what loads a plugin, and not a second large heap.
    return command.getCommand() instanceof Forking
        ? options.stream()
            .filter(option -> !option.matches("-(X|agent|javaagent|verbose).*"))
            .toList()
        : options;
  }

  /** Marks a command whose plugins do their work in forks. */
  interface Forking {}
}
