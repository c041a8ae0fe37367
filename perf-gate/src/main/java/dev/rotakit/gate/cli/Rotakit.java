package dev.rotakit.gate.cli;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.report.Versions;
import dev.rotakit.gate.results.Shard;
import dev.rotakit.gate.rotation.ElementType;
import dev.rotakit.gate.rotation.Split;
import dev.rotakit.gate.rotation.plan.Preset;
import dev.rotakit.gate.run.Jvm;
import dev.rotakit.gate.run.Unmeasurable;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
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
      CalibrateCommand.class,
      ShiftsCommand.class
    },
    footer =
        "%nExit codes: 0 passed, 1 failed, 2 bad usage or input, 3 inconclusive or not measurable.")
public final class Rotakit {
  private static final int BAD_INPUT = 2;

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
    LocaleHint locale = new LocaleHint(List.of(args));
    stale.withdraw();
    LIBRARY_LOG.setLevel(Level.OFF);
    CommandLine command =
        parser()
            .setOut(out)
            .setErr(err)
            .setExecutionStrategy(relaunch)
            .setParameterExceptionHandler((e, unused) -> usageError(e, locale));
    command.setExecutionExceptionHandler(
        (e, failed, unused) -> {
          stale.withdraw();
          return executionError(e, locale, err);
        });
    boolean isVerifying = args.length > 0 && args[0].equals("verify");
    int exitCode;
    try {
      String[] all = ConfigFile.addTo(args, Jvm.OURS.folder());
      exitCode = new ExitGuard(isVerifying, stale, err).around(() -> command.execute(all));
    } catch (BadInput | Error e) { // Picocli's handler gets only the exceptions of a command.
      stale.withdraw();
      exitCode = executionError(e, locale, err);
    }
    if (exitCode == BAD_INPUT) {
      stale.withdraw();
    }
    out.flush();
    return exitCode;
  }

  static CommandLine parser() {
    CommandLine command =
        new CommandLine(new Rotakit())
            .setExpandAtFiles(false)
            .registerConverter(ElementType.class, converter(ElementType::parse))
            .registerConverter(Split.class, converter(Split::parse))
            .registerConverter(Shard.class, converter(Shard::parse))
            .registerConverter(
                Preset.class, converter(text -> Names.parse(Preset.class, "preset", text)))
            .registerConverter(Pattern.class, converter(JudgingOptions::regex))
            .registerConverter(Duration.class, converter(Rotakit::duration))
            .registerConverter(
                Judgement.Outcome.class, converter(JudgingOptions::inconclusivePolicy));
    Objects.requireNonNull(command.getSubcommands().get("jmh"))
        .setUnmatchedOptionsArePositionalParams(true)
        .setPosixClusteredShortOptionsAllowed(false);

    Stream.of("gate", "bisect").map(command.getSubcommands()::get).forEach(GroupedOptions::addTo);
    return command;
  }

  private static int usageError(CommandLine.ParameterException e, LocaleHint locale) {
    CommandLine command = e.getCommandLine();
    command.getErr().println(message(e, locale));
    if (command.getParent() == null) {
      command.usage(command.getErr());
    } else {
      command.getErr().println("See rotakit " + command.getCommandName() + " --help");
    }
    return BAD_INPUT;
  }

  private static int executionError(Throwable e, LocaleHint locale, PrintWriter err) {
    boolean isBadInput = e instanceof BadInput || e instanceof InvalidPathException;
    if (isBadInput || e instanceof Unmeasurable) {
      err.println(message(e, locale));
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

  private static String message(Throwable e, LocaleHint locale) {
    return Text.oneLine(
        "rotakit: " + e.getMessage() + locale.about(e).map("; "::concat).orElse(""));
  }

  private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (BadInput e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    };
  }

  private static Duration duration(String text) {
    String iso =
        Names.fold(text).replace(" ", "").replace("min", "m").replaceFirst("^\\d+$", "$0s");
    if (!iso.matches("(\\d{1,4}h)?(\\d{1,6}m)?(\\d{1,6}s)?") || !iso.matches(".*[1-9].*")) {
      throw new BadInput("'" + text + "' is not a time; write 90s, 5m or 1h");
    }
    return Duration.parse("PT" + iso);
  }
}
