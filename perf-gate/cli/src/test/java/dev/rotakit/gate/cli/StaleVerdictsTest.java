package dev.rotakit.gate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import dev.rotakit.gate.command.OutputOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** A run that is stopped in its first moments leaves no earlier pass. */
class StaleVerdictsTest {
  @TempDir Path folder;

  private Path verdict() throws IOException {
    return Files.copy(
        Path.of("../src/test/resources/version-1/verdict.json"), folder.resolve("verdict.json"));
  }

  @Test
  void everyCommandThatWritesAVerdictIsKnown() {
    assertThat(
            Maps.filterValues(
                    new CommandLine(Rotakit.class).getSubcommands(),
                    command -> command.getCommandSpec().findOption(OutputOptions.OUT) != null)
                .keySet())
        .isEqualTo(StaleVerdicts.COMMANDS);
  }

  @Test
  void itIsGoneBeforeTheOptionsAreRead() throws IOException {
    Path verdict = verdict();
    List<Boolean> existed = new ArrayList<>();
    PrintWriter err =
        new PrintWriter(Writer.nullWriter()) {
          @Override
          public void println(String line) {
            existed.add(Files.exists(verdict));
          }
        };
    Rotakit.run(err, err, "gate", "--no-such-option", "--out", folder.toString());
    assertThat(existed).containsOnly(false);
  }

  @Test
  void askingForHelpKeepsIt() throws IOException {
    Path verdict = verdict();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Rotakit.run(nowhere, nowhere, "gate", "--out", folder.toString(), "--help");
    assertThat(verdict).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "gate --out ., false",
    "report a --out=., false",
    "gate --out . --help, true",
    "list --out ., true"
  })
  @DisabledOnOs(OS.WINDOWS)
  void theLauncherWithdrawsItBeforeItBuilds(String args, boolean stays) throws Exception {
    Path verdict = verdict();
    // Away from its checkout and without Maven, it stops at the build.
    Path launcher = Files.copy(Path.of("../../rotakit"), folder.resolve("rotakit"));
    Files.writeString(launcher, Files.readString(launcher).replace("command -v mvn", "false"));
    Process run =
        new ProcessBuilder(("sh rotakit " + args).split(" ")).directory(folder.toFile()).start();
    assertThat(run.waitFor()).isEqualTo(2);
    assertThat(Files.exists(verdict)).isEqualTo(stays);
  }
}
