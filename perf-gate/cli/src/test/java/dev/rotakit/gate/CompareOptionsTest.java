package dev.rotakit.gate;

import static dev.rotakit.gate.Fixtures.row;
import static dev.rotakit.gate.Sides.around;
import static dev.rotakit.gate.Sides.timed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code compare} reads, and what it can be told to leave out or to allow. */
class CompareOptionsTest {
  private static final String SIZED = "'params': {'size': '9'},";
  private static final String BASE =
      timed("a.Shop.parse", 100, "") + "," + timed("a.Shop.load", 100, SIZED);
  private static final String SLOWER_LOAD =
      timed("a.Shop.parse", 100, "") + "," + timed("a.Shop.load", 130, SIZED);

  @TempDir Path folder;

  private Cli compare(String candidate, Object... more) throws IOException {
    return new Sides(folder).compare(BASE, candidate, more);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--exclude=load$", "--exclude=size=9", "--include=Shop.parse"})
  void whatIsLeftOutIsCounted(String option) throws IOException {
    assertThat(compare(SLOWER_LOAD, option).exits(0).out())
        .startsWith("PASSED: 1 unchanged; 1 left out");
    assertThat(compare(SLOWER_LOAD, option, "--json").json().get("leftOut"))
        .map(JsonNode::asText)
        .containsExactly("a.Shop.load size=9 (avgt)");
  }

  @Test
  void theLastToleranceThatMatchesCounts() throws IOException {
    compare(SLOWER_LOAD, "--tolerance", "size=9=40%").exits(0);
    compare(SLOWER_LOAD, "--tolerance", "parse=40%").exits(1);
    compare(SLOWER_LOAD, "--tolerance", "Shop=40%", "--tolerance", "load=3%").exits(1);
    compare(SLOWER_LOAD, "--tolerance", "load=3%", "--tolerance", "40%").exits(1);
    Cli.run("gate", "--tolerance", "load=3%", "--out", folder).isRefused("only compare");
  }

  @ParameterizedTest
  @CsvSource({
    "--include=Shoq,--include 'Shoq' matches no benchmark",
    "--exclude=Shoq,--exclude 'Shoq' matches no benchmark",
    "--tolerance=Shoq=3%,--tolerance 'Shoq' matches no benchmark",
    "--exclude=Shop,nothing to judge",
    "--include=(,not a regular expression"
  })
  void aPatternThatCannotBeMeantIsRefused(String option, String cause) throws IOException {
    compare(SLOWER_LOAD, option).isRefused(cause);
  }

  @Test
  void aRemovedBenchmarkPassesOnlyIfAllowedAndOthersAreJudged() throws IOException {
    String parse = timed("a.Shop.parse", 100, "");
    assertThat(compare(parse).exits(1).out()).contains("--allow-missing");
    assertThat(compare(parse, "--allow-missing").exits(0).out()).contains("1 accepted");
    assertThat(compare(timed("renamed", 100, ""), "--allow-missing").exits(1).out())
        .contains("none is on both sides");
  }

  @ParameterizedTest
  @CsvSource({
    "thrpt,ops/s,2e7,ops/sec,1e7",
    "avgt,ms/op,500,sec/op,1",
    "avgt,\u00b5s/op,1,\u03bcs/op,2"
  })
  void unitsOfOtherToolsAreRead(String mode, String unit, double before, String other, double after)
      throws IOException {
    Cli judged =
        new Sides(folder)
            .compare(
                row("b", mode, unit, around(before), ""), row("b", mode, other, around(after), ""));
    assertThat(judged.exits(1).out()).contains("+100%");
  }

  private static Path gzip(Path file, byte[] bytes) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(bytes);
    }
    return file;
  }

  @Test
  void aSideMayBeAFolderGzippedOrAListOfLists() throws IOException {
    Path base = Files.createDirectories(folder.resolve("base/deeper")).getParent();
    Fixtures.results(base.resolve("one.json"), timed("a.Shop.parse", 100, ""));
    gzip(
        base.resolve("deeper/two.json.gz"),
        ("[" + timed("a.Shop.load", 100, SIZED) + "]").getBytes(UTF_8));
    Files.writeString(base.resolve("verdict.json"), "{}");
    Path joined = Fixtures.results(folder.resolve("new.json"), "[]", "[" + SLOWER_LOAD + "]");
    assertThat(Cli.run("compare", base, joined, "--out", folder).exits(1).out())
        .startsWith("FAILED: 1 regressed, 1 unchanged");
  }

  @Test
  void anEmptyFolderAndABadArchiveAreRefused() throws IOException {
    Cli.run("compare", folder, folder, "--out", folder).isRefused("no .json");
    Path file = gzip(folder.resolve("big.gz"), new byte[(64 << 20) + 1]);
    Cli.run("compare", file, file, "--out", folder).isRefused("64 MiB once it is unpacked");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
    Cli.run("compare", file, file, "--out", folder).isRefused("truncated or damaged");
  }
}
