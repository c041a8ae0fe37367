package dev.rotakit.gate.cli;

import dev.rotakit.gate.bisect.Answer;
import dev.rotakit.gate.bisect.Bisection;
import dev.rotakit.gate.bisect.Comparer;
import dev.rotakit.gate.checkout.Checkout;
import dev.rotakit.gate.checkout.Commit;
import dev.rotakit.gate.command.Console;
import dev.rotakit.gate.command.Forking;
import dev.rotakit.gate.command.OutputOptions;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.ReportFile;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.report.Summary;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bisect",
    description = {
      "In a git checkout: find the commit that made a benchmark or a rotation slower. Takes the options of gate --against.",
      "Writes what gate writes, for that commit against its parent, and bisect.json. Exits 0 if it has found one, and else 3."
    })
final class BisectCommand implements Callable<Integer>, Forking {
  static final List<String> ONLY_FOR_GATE =
      List.of("--shard", "--resume", "--dry-run", "--budgets", "--expect-faster");

  @Option(
      names = "--good",
      required = true,
      paramLabel = "REF",
      description = "A commit that was still fast.")
  private String good = "";

  @Option(
      names = "--bad",
      paramLabel = "REF",
      description = "A later one that is slow (default: ${DEFAULT-VALUE}).")
  private String bad = "HEAD";

  @Mixin private CombinedOptions options;
  @Mixin private Console console;

  @Override
  public boolean loadsPlugins() {
    return options.checkout(console).hasPlugin();
  }

  @Override
  public Integer call() {
    console.refuse(ONLY_FOR_GATE, "is for gate, and has no meaning in a search");
    OutputOptions output = options.shared.run.output;
    output.requireRoomForAVerdict(ReportFile.RESULTS, ReportFile.BISECT);
    // What a commit has removed is no slowdown to look for.
    options.shared.judging.allowsMissing = true;
    try (Checkout checkout = options.checkout(console)) {
      CheckoutGates gates = new CheckoutGates(options, console, checkout);
      if (gates.hasTwoJvms()) {
        throw new BadInput(
            "bisect compares commits, so both sides need the same JDK and JVM options");
      }
      List<Commit> commits = history(checkout);
      output.folder().deleteArguments();
      CommitComparer comparer = new CommitComparer(checkout, gates);
      Answer answer =
          new Bisection(commits, comparer, line -> console.err().println(Text.oneLine(line))).run();
      publish(answer, output, () -> comparer.sections(answer.shown()));
      return answer.exitCode();
    }
  }

  /** The answer comes first, and then the gate that shows it. */
  private void publish(Answer answer, OutputOptions output, Supplier<Page.Sections> sections) {
    Comparer.JudgedRun gate = answer.shown();
    try {
      output.folder().clearVerdicts();
      output.folder().write(ReportFile.RESULTS, gate.results().format());
      output.folder().write(ReportFile.BISECT, answer.json());
      output.writeVerdict(gate.results(), gate.judgement(), answer.markdown(), console, sections);
    } finally {
      gate.judgement().warnings().forEach(console::warn);
      console.print(answer.text() + new Summary(gate.judgement()).text(), answer.json());
    }
  }

  private List<Commit> history(Checkout checkout) {
    Commit last = checkout.commit("--bad", bad);
    Commit given = checkout.commit("--good", good);
    Commit first = checkout.mergeBase(given, last);
    if (first.equals(last)) {
      throw new BadInput(
          "--good %s is not before --bad %s; name the earlier commit as good".formatted(good, bad));
    }
    if (!first.equals(given)) {
      console.warn(
          "%s is not in the history of %s, so the search starts where they parted, at %s"
              .formatted(good, bad, first));
    }
    List<Commit> commits = checkout.history(first, last);
    console
        .err()
        .println(
            Text.oneLine("Searching %s commits after %s".formatted(commits.size() - 1, first)));
    return commits;
  }
}
