package dev.rotakit.gate.command;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Names;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.results.Shard;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Sets picocli up in the same way for every program of ours. */
public final class Commands {
  private Commands() {}

  /** It knows the types of the shared options. */
  public static CommandLine parser(Object command) {
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .registerConverter(Shard.class, converter(Shard::parse))
        .registerConverter(Pattern.class, converter(JudgingOptions::regex))
        .registerConverter(Duration.class, converter(Commands::duration))
        .registerConverter(Judgement.Outcome.class, converter(JudgingOptions::inconclusivePolicy));
  }

  /** Of all options that this mixin declares. */
  public static List<String> namesIn(Object options) {
    return CommandSpec.forAnnotatedObject(options).options().stream()
        .map(OptionSpec::longestName)
        .toList();
  }

  public static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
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
