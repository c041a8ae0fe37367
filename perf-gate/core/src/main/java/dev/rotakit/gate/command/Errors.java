package dev.rotakit.gate.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.collect.Streams;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.run.Unmeasurable;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Turns what a command throws into a message and an exit code. */
public record Errors(List<String> args, PrintWriter err) {
  public static final int BAD_INPUT = 2;

  public CommandLine handleFor(CommandLine command) {
    return command
        .setErr(err)
        .setParameterExceptionHandler((e, unused) -> ofUsage(e))
        .setExecutionExceptionHandler((e, failed, unused) -> of(e));
  }

  private int ofUsage(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    command.getErr().println(message(e));
    if (!command.getSubcommands().isEmpty()) {
      command.usage(command.getErr());
    } else {
      command.getErr().println("See rotakit " + command.getCommandName() + " --help");
    }
    return BAD_INPUT;
  }

  public int of(Throwable e) {
    boolean isBadInput = e instanceof BadInput || e instanceof InvalidPathException;
    if (isBadInput || e instanceof Unmeasurable) {
      err.println(message(e));
    } else if (e instanceof OutOfMemoryError) {
      err.println(
          "rotakit: ran out of memory (%s), so there is no verdict; give it more, as in JDK_JAVA_OPTIONS=-Xmx4g"
              .formatted(e.getMessage()));
    } else {
      e.printStackTrace(err);
    }
    // Nothing was judged, so this must not read as a regression.
    return isBadInput ? BAD_INPUT : Judgement.Outcome.INCONCLUSIVE.exitCode;
  }

  private String message(Throwable e) {
    return Text.oneLine("rotakit: " + e.getMessage() + localeHint(e).map("; "::concat).orElse(""));
  }

  /** Under {@code LC_ALL=C}, Java cannot open a file whose name is not ASCII. */
  private Optional<String> localeHint(Throwable error) {
    boolean isToBlame =
        !Machine.encoding().equals(UTF_8)
            && Streams.concat(
                    args.stream(),
                    Stream.of(System.getProperty("user.dir")),
                    Throwables.getCausalChain(error).stream()
                        .filter(InvalidPathException.class::isInstance)
                        .map(Throwable::getMessage))
                .anyMatch(text -> !Machine.encoding().newEncoder().canEncode(text));
    return Optional.of(
            "this locale's encoding, %s, cannot spell a name here; choose one with UTF-8, as in LC_ALL=C.UTF-8"
                .formatted(Machine.encoding()))
        .filter(unused -> isToBlame);
  }
}
