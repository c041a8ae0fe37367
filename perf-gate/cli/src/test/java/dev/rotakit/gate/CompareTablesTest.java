package dev.rotakit.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JMH's text table and CSV. */
class CompareTablesTest {
  private static final String TABLE =
      """
      Benchmark                         (text)  Mode  Cnt    Score   Error  Units
      c.e.a.B.parse                  two words  avgt   10  %s \u00b1 1.000  ns/op
      c.e.a.B.parse:\u00b7gc.alloc.rate.norm  two words  avgt   10   \u2248 10\u207b\u2075           B/op
      c.e.b.C.emit                         N/A  avgt         7.000          us/op
      """;

  private static final String CSV =
      """
      "Benchmark","Mode","Threads","Samples","Score","Score Error (99,9%)","Unit","Param: text"\r
      "com.example.a.B.parse","avgt",2,10,"100,500000","1,000000","ns/op","two words"\r
      "com.example.b.C.emit","avgt",1,1,"7,000000",NaN,"us/op",\r
      """;

  @TempDir Path folder;

  /** With its columns in line, as JMH prints them. */
  private static String table(String score) {
    return TABLE
        .formatted(score)
        .lines()
        .map(line -> line.replaceFirst("^(\\S+) +", "$1\t"))
        .map(line -> Splitter.onPattern("\t|  (?=Mode|avgt)").splitToList(line))
        .map(cells -> "%-36s%11s  %s\n".formatted(cells.toArray()))
        .collect(Collectors.joining());
  }

  private Cli compare(String base, String candidate, Charset charset) throws IOException {
    return Cli.run(
        "compare",
        Files.write(folder.resolve("base"), base.getBytes(charset)),
        Files.write(folder.resolve("new"), candidate.getBytes(charset)),
        "--out",
        folder.resolve("out"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "IBM437", "US-ASCII"})
  void aTableIsReadInAnyUsualEncoding(String charset) throws IOException {
    Cli run = compare(table("100.000"), table("130,000"), Charset.forName(charset)).exits(1);
    assertThat(run.out())
        .contains(
            "1 regressed, 1 inconclusive",
            "parse text=two words (avgt)",
            "+30%",
            "Allocation that did not change");
    assertThat(run.err()).contains("no raw data");
  }

  @Test
  void aParameterInAnotherEncodingIsRefusedSinceTwoCouldReadAlike() throws IOException {
    String table = table("100.000").replace("two words", "two w\u00f6rds");
    compare(table, table, Charset.forName("windows-1252"))
        .isRefused("line 2", "save the file as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"# JMH version: 1.37", "# JMH 1.12 (released 30 days ago)", "# VM invoker: java"})
  void aLogThatBeginsWithABracketIsNoJson(String banner) throws IOException {
    String begun = "[INFO] Scanning\n[INFO] " + banner + "\n[INFO] # Threads: 1 thread\n";
    compare(CSV, begun, UTF_8).isRefused("the run did not finish");
    compare(begun + table("100.000"), begun + table("130.000"), UTF_8).exits(1);
  }

  @Test
  void aTableIsFoundInALogAndItsShortNamesMeetTheFullOnes() throws IOException {
    String log =
        ("# JMH version: 1.37\nIteration 1: 5 ns/op\n\n"
                + table("130.000")
                + "\nBUILD SUCCESSFUL in 3s\n")
            .lines()
            .map(line -> "2026-01-01T00:00:00Z \u001b[0m[info] " + line + "\r\n")
            .collect(Collectors.joining());
    assertThat(compare(CSV, log, UTF_8).exits(1).out())
        .contains("1 regressed, 1 inconclusive", "B.parse text=two words (avgt, 2 threads)");
    assertThat(folder.resolve("out/summary.md")).content().contains("com.example.a.B.parse");
    assertThat(
            compare(table("100.000").replaceAll("c\\.e\\.\\w\\.(\\S+)", "$1      "), log, UTF_8)
                .exits(1)
                .out())
        .contains("1 regressed, 1 inconclusive");
    assertThat(compare(CSV.replace("example.a", "example.x"), log, UTF_8).exits(1).out())
        .contains("1 missing");
  }

  @Test
  void csvMayHaveBeenThroughASpreadsheet() throws IOException {
    String saved =
        "Our results\n\nunit, MODE, score, Threads, Benchmark, Param: text\nns/op, avgt, 100.5, 2.0, com.example.a.B.parse, \"two words\"\nus/op, avgt, 7, 1, com.example.b.C.emit,\n";
    assertThat(compare(CSV, saved, UTF_8).exits(3).out())
        .contains("baseline 100.5 ns, candidate 100.5 ns", "baseline 7 us, candidate 7 us");
    compare(CSV, CSV.replace("1,000000", "1 ns"), UTF_8)
        .isRefused("line 2", "'1 ns'", "score error");
  }

  @Test
  void csvMayHaveSemicolons() throws IOException {
    String semicolons =
        CSV.replaceAll("\"(\\d+),(\\d+)\"", "$1#$2")
            .replace(',', ';')
            .replace('#', ',')
            .replace("100,5", "200,5");
    assertThat(compare(CSV, semicolons, UTF_8).exits(1).out())
        .contains("1 regressed, 1 inconclusive");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u2248 10\u207b\u2075", "? 10??", "0.002"})
  void aScoreWithTooFewDigitsIsNeverAPass(String score) throws IOException {
    String table = "Benchmark  Mode  Cnt  Score  Error  Units\nB.a  avgt  5  " + score + "  s/op\n";
    assertThat(compare(table.replace(score, "0.123456"), table, UTF_8).exits(3).out())
        .contains("unmeasured", "printed as '" + score + "'");
  }

  @Test
  void aFolderWithoutJsonCountsATableAndItsLogOnce() throws IOException {
    for (String side : List.of("a", "b")) {
      String table = table(side.equals("a") ? "100.000" : "130.000");
      Files.writeString(Files.createDirectory(folder.resolve(side)).resolve("results.txt"), table);
      Files.writeString(folder.resolve(side).resolve("human.txt"), "# JMH version: 1.37\n" + table);
      Files.writeString(folder.resolve(side).resolve("notes.txt"), "no results");
    }
    assertThat(
            Cli.run(
                    "compare",
                    folder.resolve("a"),
                    folder.resolve("b"),
                    "--out",
                    folder.resolve("out"))
                .exits(1)
                .out())
        .contains("JMH's error");
  }

  @Test
  void whatIsCutShortIsRefusedWithItsLine() throws IOException {
    String table = table("100.000");
    compare(table.substring(0, table.indexOf(" \u00b1")), table, UTF_8)
        .isRefused("base, line 2", "expected a count");
    compare(table.replace("us/op", "us/"), table, UTF_8).isRefused("base, line 4", "not a unit");
    compare(table, "# JMH version: 1.37\n# Threads: 1 thread\n", UTF_8)
        .isRefused("new, line 2", "did not finish");
    compare(CSV.substring(0, CSV.indexOf(",NaN")), CSV, UTF_8)
        .isRefused("base, line 3", "expected 8 cells");
    compare(CSV.substring(0, CSV.indexOf("words")), CSV, UTF_8)
        .isRefused("base, line 2", "not CSV");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ", | \"4,118\" | 0.5 | +333%",
        ", | \"4,118.5\" | 10 | +334%",
        "; | 4.118 | 0,5 | +333%",
        "; | 4 118,0 | 10 | +333%",
        "; | 4'118 | 10 | +333%",
        ", | \"9,500,000\" | \"1,500\" | +999900%",
        "; | 4,118 | 0,005 | -100%",
        ", | 4.118 | 1.005 | -100%"
      })
  void aThousandsSeparatorIsToldByTheOtherFigures(
      String separator, String score, String error, String change) throws IOException {
    assertThat(compare(csv(",", "950", "10"), csv(separator, score, error), UTF_8).out())
        .contains(change);
  }

  @Test
  void andIsADoubtWhereNoneTellsIt() throws IOException {
    compare(csv(",", "950", "10"), csv(",", "\"4,118\"", "10"), UTF_8)
        .isRefused("line 2", "'4,118'", "thousands");
    compare(csv(",", "950", "10"), csv(";", "4.118", "10"), UTF_8).isRefused("'4.118'");
    String table = "Benchmark  Mode  Cnt  Score  Error  Units\nB.a  avgt  5  %s ? 0.500  us/op\n";
    compare(table.formatted("950.000"), table.formatted("4,118"), UTF_8).exits(1);
  }

  private static String csv(String separator, String score, String error) {
    return "Benchmark,Mode,Threads,Samples,Score,Score Error (99.9%%),Unit\ns.T.t,avgt,1,5,%s,%s,us/op\n"
        .replace(",", separator)
        .formatted(score, error);
  }
}
