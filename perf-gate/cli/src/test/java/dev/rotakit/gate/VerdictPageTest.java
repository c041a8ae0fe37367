package dev.rotakit.gate;

import static dev.rotakit.gate.Sides.timed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Scores;
import dev.rotakit.gate.judge.Subject;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import dev.rotakit.gate.rotations.charts.RotationSections;
import dev.rotakit.gate.statistics.Estimate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every output leads with the answer, however many rows there are. */
class VerdictPageTest {
  @TempDir Path folder;

  private Cli compare(String name, IntToDoubleFunction nanos) throws IOException {
    return new Sides(folder).compare(rows(name, i -> 100), rows(name, nanos));
  }

  private static String rows(String name, IntToDoubleFunction nanos) {
    return IntStream.range(0, 1000)
        .mapToObj(i -> timed(name + i, nanos.applyAsDouble(i), ""))
        .collect(Collectors.joining(","));
  }

  @Test
  void theWorstComesFirstWithItsFiguresAndPassesFoldAway() throws IOException {
    String out = compare("b", i -> i == 7 ? 200 : i == 800 ? 3000 : 101).exits(1).out();
    assertThat(out.lines().limit(6))
        .satisfies(
            lines ->
                assertThat(String.join("\n", lines))
                    .matches(
                        "(?s)FAILED: 2 regressed, 998 unchanged.*b800 .* 100 ns +3 us +30 .*b7 .*"));
    assertThat(folder.resolve("out/summary.md")).content().containsSubsequence("b800", "b7 ");
    Document page = Jsoup.parse(folder.resolve("out/report.html"));
    assertThat(page.select("#verdict > .scroll [data-column=benchmark]").eachText())
        .containsExactly("b800 (avgt)", "b7 (avgt)");
    assertThat(page.select("#plot .track")).hasSize(1000);
    assertThat(page.select("details#passes:not([open]) tbody tr")).hasSize(998);
    assertThat(page.select(".chart, script")).isEmpty();
  }

  @Test
  void anIntervalThatGoesPastTheEdgeIsMarked() {
    List<Finding> findings =
        Stream.of(
                new Estimate(1, 0.99, 1.01), new Estimate(1, 0.2, 1.05), new Estimate(1.05, 0.2, 9))
            .map(
                ratio ->
                    new Finding(
                        new Subject.Other("to " + ratio.high()),
                        Measure.TIME_OVER_BASELINE,
                        Verdict.UNCHANGED,
                        ratio,
                        1.1,
                        ""))
            .toList();
    Document page =
        Jsoup.parse(
            Page.html(
                new Results(List.of(), List.of(), List.of()),
                new Judgement(findings, List.of(), Judgement.Outcome.INCONCLUSIVE),
                "",
                Page.Sections.NONE));
    assertThat(page.select("#plot .earlier")).hasSize(2);
    assertThat(page.select("#plot span:contains(to 9) + .track .later"))
        .isEqualTo(page.select("#plot .later"))
        .hasSize(1);
  }

  @Test
  void aPassFitsAScreenAndAnyFailureFitsASummary() throws IOException {
    assertThat(compare("b", i -> 101).exits(0).out().lines()).hasSizeLessThan(22);
    assertThat(Files.readAllLines(folder.resolve("out/summary.md"))).hasSizeLessThan(22);
    compare("<".repeat(1000), i -> 200).exits(1);
    assertThat(Files.size(folder.resolve("out/summary.md"))).isLessThan(1 << 17);
    assertThat(folder.resolve("out/summary.md"))
        .content()
        .contains("950 more rows, of which 0 passed");
  }

  @Test
  void junitHasWhatServersRequire() throws IOException {
    String base = timed("a", 100, "") + "," + timed("b", 100, "");
    new Sides(folder).compare(base, timed("a", 200, ""), "--exclude", "^b").exits(1);
    Document xml =
        Jsoup.parse(Files.readString(folder.resolve("out/junit.xml")), Parser.xmlParser());
    assertThat(
            xml.select(
                "testsuite[name][tests=2][failures=1][errors=0][skipped=1][time][timestamp]"))
        .hasSize(1);
    assertThat(xml.select("testcase[classname][name][time] > *").stream().map(e -> e.tagName()))
        .containsExactly("failure", "system-out", "skipped");
  }

  @Test
  void aGateOfManyCellsIsAGridForEachAlgorithm() {
    List<Finding> findings =
        Cell.product(
                List.of("steady", "slowed"),
                ElementType.USUAL,
                List.of(64L, 1024L),
                List.of(Split.UNIFORM))
            .stream()
            .map(cell -> finding(cell))
            .toList();
    Judgement judgement = new Judgement(findings, List.of(), Judgement.Outcome.INCONCLUSIVE);
    Results none = new Results(List.of(), List.of(), List.of());
    Document page =
        Jsoup.parse(
            Page.html(
                none,
                judgement,
                "",
                RotationSections.of(none, judgement, getClass().getClassLoader())));
    assertThat(page.select("#grids figcaption").eachText()).containsExactly("slowed", "steady");
    assertThat(page.select("#grids tr:has(.regressed)").eachText())
        .containsExactly("long +0% +50%regressed");
  }

  private static Finding finding(Cell cell) {
    boolean slow = cell.name().equals("slowed long 1KiB");
    return new Finding(
        cell,
        Measure.TIME_OVER_BASELINE,
        slow ? Verdict.REGRESSED : Verdict.UNCHANGED,
        Estimate.bare(slow ? 1.5 : 1),
        1.1,
        "",
        Scores.NONE,
        false,
        List.of());
  }
}
