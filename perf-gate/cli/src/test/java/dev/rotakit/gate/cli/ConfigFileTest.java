package dev.rotakit.gate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotakit.gate.io.BadInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigFileTest {
  @TempDir Path checkout;

  private List<String> with(String text, String... args) throws IOException {
    Files.createDirectories(checkout.resolve(".git"));
    Files.writeString(checkout.resolve(ConfigFile.NAME), text);
    return List.of(
        ConfigFile.addTo(
            args, Files.createDirectories(checkout.resolve("module")).toAbsolutePath()));
  }

  @Test
  void itReadsAsPeopleWriteIt() throws IOException {
    assertThat(
            with(
                "\uFEFF# Ours\r\n\r\n  --tolerance 5%  \r\n--tolerance='a\\.b=3%'\r\n--jmh-args = \"-p size=1\"\r\n--allow-missing\r\n--budgets b.json",
                "gate"))
        .containsExactly(
            "gate",
            "--tolerance=5%",
            "--tolerance=a\\.b=3%",
            "--jmh-args=-p size=1",
            "--allow-missing",
            "--budgets=" + checkout.resolve("b.json"));
  }

  @Test
  void aValueInACodePageIsRefusedAndNotMangled() throws IOException {
    Files.createDirectories(checkout.resolve(".git"));
    Files.writeString(
        checkout.resolve(ConfigFile.NAME),
        "# Caf\u00e9\n--jvm-args=-Dword=caf\u00e9",
        StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> ConfigFile.addTo(new String[] {"gate"}, checkout))
        .hasMessageContainingAll("line 2", "save the file as UTF-8");
  }

  @Test
  void theCommandLineWins() throws IOException {
    String text = "--against=main\n--tolerance=50%\n--time-limit=1h";
    assertThat(with(text, "gate", "--tolerance", "5%", "--time-limit=90s"))
        .containsExactly("gate", "--against=main", "--tolerance", "5%", "--time-limit=90s");
    assertThat(with(text, "gate", "--baseline=old.jar")).doesNotContain("--against=main");
  }

  @Test
  void eachCommandTakesOnlyItsOwn() throws IOException {
    String text = "--against=main\n--good=v1\n--expect-faster=a=10%\n--include=a";
    assertThat(with(text, "bisect")).containsExactly("bisect", "--good=v1", "--include=a");
    assertThat(with(text, "gate")).doesNotContain("--good=v1").hasSize(4);
    assertThat(with(text, "sweep")).containsExactly("sweep");
  }

  @ParameterizedTest
  @CsvSource({
    "--tolerence=5%, is no option",
    "5%, is no option",
    "=5%, is no option",
    "--time-limit=soon, not a time",
    "--time-limit, Missing required parameter",
    "--dry-run, belongs on the command line",
    "--help, belongs on the command line",
    "--out=elsewhere, belongs on the command line"
  })
  void aBadLineIsNamed(String line, String cause) {
    assertThatThrownBy(() -> with("# Ours\n" + line, "gate"))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("rotakit.config, line 2: ", cause);
  }

  @ParameterizedTest
  @CsvSource({"1h, 3600", "90s, 90", "5m, 300", "5 min, 300", "1H30M, 5400", "45, 45"})
  void aTimeHasAnyOfThreeUnits(String typed, long seconds) {
    assertThat(
            Rotakit.parser()
                .parseArgs("gate", "--time-limit", typed)
                .subcommand()
                .matchedOptionValue("--time-limit", Duration.ZERO))
        .hasSeconds(seconds);
  }
}
