package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.command.Forking;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Reference;
import dev.rotakit.gate.rotations.Sizes;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.jmh.PlainJmh;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.measure.Sweep;
import dev.rotakit.gate.run.MachineLock;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "jmh",
    description = {
      "Time a cell with plain JMH, to confirm a gate or to attach a profiler.",
      "The parameters are algorithm, type, bytes and split, as in: rotakit jmh -p algorithm=tower -p bytes=1MiB -prof gc"
    })
public final class JmhCommand implements Callable<Integer>, Forking {
  @Parameters(
      paramLabel = "JMH-OPTIONS",
      description = "Any of JMH's; rotakit jmh -- -h lists them.")
  private List<String> given = new ArrayList<>();

  @Mixin private PluginOptions plugins;

  @CommandLine.Spec private CommandLine.Model.CommandSpec command;

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    CommandLineOptions options = parse();
    AlgorithmNames names =
        new AlgorithmNames(
            plugins.build(), warning -> err.println("warning: " + Text.oneLine(warning)));
    List<String> algorithms =
        values(
            options,
            "algorithm",
            names.build().equals(Build.BUILT_IN) ? List.of("auto") : names.own());
    requireValidCells(options, algorithms.stream().map(names::resolve).toList());

    // The name comes first, since one of JMH's lists would take a later word for its own.
    List<String> args = new ArrayList<>();
    if (options.getIncludes().isEmpty()) {
      args.add(Sweep.BENCHMARK);
    }
    if (!options.shouldFailOnError().hasValue()) {
      args.add("-foe=true");
    }
    args.addAll(given);
    if (!options.getParameter("algorithm").hasValue()) {
      args.addAll(List.of("-p", "algorithm=" + String.join(",", algorithms)));
    }
    int exitCode =
        MachineLock.holding(
            err, () -> new PlainJmh(names.build(), plugins.jvm.words()).run(args, out, err));
    // Nothing was judged, so a failure must not read as a regression.
    return exitCode == 0 ? 0 : Judgement.Outcome.INCONCLUSIVE.exitCode;
  }

  private CommandLineOptions parse() {
    try {
      return new CommandLineOptions(given.toArray(String[]::new));
    } catch (CommandLineOptionException e) {
      throw new BadInput("JMH refuses these options: " + e.getMessage(), e);
    }
  }

  private static void requireValidCells(CommandLineOptions options, List<String> algorithms) {
    for (Cell cell :
        Cell.product(
            algorithms,
            values(options, "type", List.of("int")).stream().map(ElementType::parse).toList(),
            values(options, "bytes", List.of("65536")).stream().map(Sizes::parse).toList(),
            values(options, "split", List.of("uniform")).stream().map(Split::parse).toList())) {
      if (!Reference.canRotate(Cell.spec(cell.algorithm()), cell.type())) {
        throw new BadInput(cell.algorithm() + " cannot rotate " + cell.type());
      }
    }
  }

  private static List<String> values(CommandLineOptions options, String name, List<String> usual) {
    return List.copyOf(options.getParameter(name).orElse(usual));
  }
}
