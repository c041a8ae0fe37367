package dev.rotakit.gate;

import static dev.rotakit.gate.Sides.timed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.io.ReportFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --out} may name a folder with files of the user's, under any name. */
class UsersFilesTest {
  private static final List<String> NAMES =
      List.of(
          "summary.md",
          "report.html",
          "junit.xml",
          "bisect.json",
          "results.json",
          "verdict.json",
          "verdict.json.old");

  @TempDir Path folder;

  private Path out() throws IOException {
    return Files.createDirectories(new Sides(folder).out());
  }

  private Cli pass() throws IOException {
    return new Sides(folder).compare(timed("b", 100, ""), timed("b", 101, ""));
  }

  /** Away from its checkout and without Maven, the launcher stops at the build. */
  private void mistype(String how) throws IOException, InterruptedException {
    if (how.equals("jar")) {
      Cli.run("gate", "--no-such-option", "--out", out()).exits(2);
    } else {
      Files.writeString(
          folder.resolve("rotakit"),
          Files.readString(Path.of("../../rotakit")).replace("command -v mvn", "false"));
      Process run =
          new ProcessBuilder("sh", "rotakit", "gate", "--out", out().toString())
              .directory(folder.toFile())
              .start();
      assertThat(run.waitFor()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jar", "launcher"})
  @DisabledOnOs(OS.WINDOWS)
  void aMistypedCommandRemovesNoneOfThem(String how) throws Exception {
    for (String name : NAMES) {
      Files.writeString(out().resolve(name), "mine");
    }
    mistype(how);
    for (String name : NAMES) {
      assertThat(out().resolve(name)).hasContent("mine");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jar", "launcher"})
  @DisabledOnOs(OS.WINDOWS)
  void butWithdrawsEveryFileOfAnOldPass(String how) throws Exception {
    Path mine = Files.writeString(out().resolve("verdict.json.old"), "mine");
    pass().exits(0);
    Files.writeString(out().resolve("bisect.json"), "{\n  \"version\" : 1,\n  \"good\" : {\n");
    mistype(how);
    assertThat(out().toFile().list())
        .containsExactlyInAnyOrder("verdict.json.old", "verdict.json.old.old");
    assertThat(mine).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "gate --against main, results.json",
    "gate, junit.xml",
    "bisect --good main, bisect.json",
    "sweep, report.html",
    "compare a.json b.json, summary.md",
    "report ../src/test/resources/version-1/results.json, verdict.json"
  })
  void aCommandThatWouldReplaceOneIsRefusedAtOnce(String command, String name) throws IOException {
    Path mine = Files.writeString(out().resolve(name), "mine");
    Cli.run((Object[]) (command.replace(" ", "\n") + "\n--out=" + out()).split("\n"))
        .isRefused(name + " was not written by Rotakit");
    assertThat(out().toFile().list()).containsExactly(name);
    assertThat(mine).hasContent("mine");
  }

  @Test
  void jmhsOwnResultsAreReportedWhereTheyAreOrAsACopyOfOurs() throws IOException {
    Path jmhs = Fixtures.results(out().resolve("results.json"), timed("b", 100, ""));
    String before = Files.readString(jmhs);
    pass().exits(0);
    Cli.run("report", jmhs, "--out", out()).exits(0);
    assertThat(jmhs).hasContent(before);
    Cli.run("report", jmhs, "--out", folder.resolve("copy")).exits(0);
    assertThat(ReportFile.RESULTS.is(folder.resolve("copy/results.json"))).isTrue();
  }

  @Test
  void runningOutOfMemoryIsNoVerdict() throws IOException {
    pass().exits(0);
    Fixtures.results(
        folder.resolve("large.json"),
        Collections.nCopies(100_000, timed("b", 100, "")).toArray(String[]::new));
    Cli run =
        Cli.runAsProgram(
            folder,
            List.of("-Xmx24m"),
            Map.of(),
            "compare",
            "large.json",
            "large.json",
            "--out=out");
    assertThat(run.exits(3).err()).contains("ran out of memory");
    assertThat(out().resolve("verdict.json")).doesNotExist();
  }
}
