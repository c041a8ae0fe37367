package dev.rotakit.gate.cli;

import dev.rotakit.gate.command.Commands;
import dev.rotakit.gate.command.Errors;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.report.Versions;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.command.AnalyzeCommand;
import dev.rotakit.gate.rotations.command.JmhCommand;
import dev.rotakit.gate.rotations.command.ListCommand;
import dev.rotakit.gate.rotations.command.MovesCommand;
import dev.rotakit.gate.rotations.command.ShiftsCommand;
import dev.rotakit.gate.rotations.command.SweepCommand;
import dev.rotakit.gate.rotations.command.TuneCommand;
import dev.rotakit.gate.rotations.command.VerifyCommand;
import dev.rotakit.gate.rotations.plan.Preset;
import dev.rotakit.gate.run.Jvm;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code rotakit} command. */
@Command(
    name = "rotakit",
    description =
        "Fails a build whose JMH benchmarks got slower. Counts, verifies, benchmarks, tunes and gates array rotation algorithms.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    exitCodeOnExecutionException = 3,
    versionProvider = Rotakit.Version.class,
    subcommands = {
      ListCommand.class,
      MovesCommand.class,
      AnalyzeCommand.class,
      VerifyCommand.class,
      SweepCommand.class,
      TuneCommand.class,
      GateCommand.class,
      BisectCommand.class,
      CompareCommand.class,
      ReportCommand.class,
      JmhCommand.class,
      ShiftsCommand.class
    },
    footer =
        "%nExit codes: 0 passed, 1 failed, 2 bad usage or input, 3 inconclusive or not measurable.")
public final class Rotakit {
  /** Held so that the setting lasts. The commands report skipped providers themselves. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("dev.rotakit");

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"rotakit " + Versions.of("rotakit")};
    }
  }

  private Rotakit() {}

  /** Returns the exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    return run(new Relaunch(false), out, err, args);
  }

  /** As {@link #run}, in a JVM that was started for this alone. */
  public static int runAsMain(PrintWriter out, PrintWriter err, String... args) {
    boolean isOnClassPath = Rotakit.class.getClassLoader() == ClassLoader.getSystemClassLoader();
    return run(new Relaunch(isOnClassPath), out, err, args);
  }

  private static int run(Relaunch relaunch, PrintWriter out, PrintWriter err, String... args) {
    StaleVerdicts stale = new StaleVerdicts(List.of(args), err);
    Errors errors = new Errors(List.of(args), err);
    stale.withdraw();
    LIBRARY_LOG.setLevel(Level.OFF);
    CommandLine command = errors.handleFor(parser()).setOut(out).setExecutionStrategy(relaunch);
    command.setExecutionExceptionHandler(
        (e, failed, unused) -> {
          stale.withdraw();
          return errors.of(e);
        });
    boolean isVerifying = args.length > 0 && args[0].equals("verify");
    int exitCode;
    try {
      String[] all = ConfigFile.addTo(args, Jvm.OURS.folder());
      exitCode = new ExitGuard(isVerifying, stale, err).around(() -> command.execute(all));
    } catch (BadInput | Error e) { // Picocli's handler gets only the exceptions of a command.
      stale.withdraw();
      exitCode = errors.of(e);
    }
    if (exitCode == Errors.BAD_INPUT) {
      stale.withdraw();
    }
    out.flush();
    return exitCode;
  }

  static CommandLine parser() {
    CommandLine command =
        Commands.parser(new Rotakit())
            .registerConverter(ElementType.class, Commands.converter(ElementType::parse))
            .registerConverter(Split.class, Commands.converter(Split::parse))
            .registerConverter(
                Preset.class,
                Commands.converter(text -> Names.parse(Preset.class, "preset", text)));
    Objects.requireNonNull(command.getSubcommands().get("jmh"))
        .setUnmatchedOptionsArePositionalParams(true)
        .setPosixClusteredShortOptionsAllowed(false);

    Stream.of("gate", "bisect").map(command.getSubcommands()::get).forEach(GroupedOptions::addTo);
    return command;
  }
}
