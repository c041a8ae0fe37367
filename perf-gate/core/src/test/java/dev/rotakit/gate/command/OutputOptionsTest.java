package dev.rotakit.gate.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.results.Results;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

class OutputOptionsTest {
  @Command
  private static final class Publishing {
    @Mixin OutputOptions output;
    @Mixin Console console;
  }

  @Test
  void theVerdictIsPrintedThoughThePageCannotBeDrawn(@TempDir Path folder) {
    Publishing command = new Publishing();
    StringWriter printed = new StringWriter();
    new CommandLine(command).setOut(new PrintWriter(printed)).parseArgs("--out", folder.toString());
    Finding slower =
        Finding.note(new Subject.Other("a"), Measure.TIME_OVER_BASELINE, Verdict.REGRESSED, "");

    assertThatThrownBy(
            () ->
                command.output.publishVerdict(
                    new Results(List.of(), List.of(), List.of()),
                    new Judgement(List.of(slower), List.of(), Judgement.Outcome.INCONCLUSIVE),
                    command.console,
                    () -> {
                      throw new IllegalStateException("the plugin threw");
                    }))
        .hasMessage("the plugin threw");
    assertThat(printed.toString()).startsWith("FAILED: 1 regressed");
  }
}
