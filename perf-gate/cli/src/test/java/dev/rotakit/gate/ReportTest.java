package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.RotationAlgorithms;
import dev.rotakit.gate.io.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path folder;

  /** Every built-in, a third party's plugin, the floor, and a hostile name that regresses. */
  @BeforeEach
  void writeReport() throws IOException {
    List<String> names = new ArrayList<>(List.of("memmove", "flip", Fixtures.HOSTILE));
    RotationAlgorithms.all().forEach(algorithm -> names.add(algorithm.name()));
    for (int slowdown = 1; slowdown <= 2; slowdown++) {
      List<String> rows = new ArrayList<>();
      for (String name : names) {
        for (long bytes = 1024; bytes < 1 << 22; bytes *= 16) {
          rows.add(
              Fixtures.cell(
                  name,
                  "int",
                  bytes,
                  bytes
                      * 0.01
                      * (1 + names.indexOf(name))
                      * (name.equals(Fixtures.HOSTILE) ? slowdown : 1)));
        }
      }
      Fixtures.results(folder.resolve(slowdown + ".json"), rows.toArray(String[]::new));
    }
    Cli.run(
            "compare",
            folder.resolve("1.json"),
            folder.resolve("2.json"),
            "--out",
            folder,
            "--plugin",
            Fixtures.plugin(folder.resolve("p"), "Flip", "flip", Fixtures.FLIP))
        .exits(1);
  }

  @Test
  void thePageLeadsWithRegressionsAndHasNumbersForEveryChart() throws IOException {
    Document page = Jsoup.parse(folder.resolve("report.html"));
    assertThat(page.select("section").first().select("tbody tr").first().text())
        .startsWith("regressed")
        .contains(Fixtures.HOSTILE, " to ", "1.1");
    assertThat(page.select("b, [src], [href]")).isEmpty();
    assertThat(page.select("figure:has(.chart)"))
        .hasSize(17)
        .allMatch(figure -> !figure.select("tbody td").isEmpty());
    assertThat(page.select("#per-algorithm")).as("one type has nothing to compare").isEmpty();
    var flip = page.select("#traces figure:has(figcaption:matches(^flip$)) tr");
    assertThat(flip.eachText())
        .containsExactly(
            "start A B C D E f g h i j k l m",
            "reverse 0 5 E D C B A f g h i j k l m",
            "reverse 5 13 E D C B A m l k j i h g f",
            "reverse 0 13 f g h i j k l m A B C D E");
    assertThat(page.select("#traces tr:last-child").eachText())
        .hasSize(15)
        .allMatch(row -> row.contains("f g h i j k l m A B C D E"));
  }

  @Test
  void aSweepsRatiosArePairedByForkSoThatDriftCancels() throws IOException {
    String params =
        "\"params\": {\"algorithm\": \"%s\", \"type\": \"int\", \"bytes\": \"64\", \"split\": \"uniform\"},";
    Path results =
        Fixtures.results(
            folder.resolve("sweep.json"),
            Fixtures.row(
                "r",
                "avgt",
                "ns/op",
                "\"score\": 35, " + Fixtures.forks(10, 20, 30, 40, 50, 60),
                params.formatted("tower")),
            Fixtures.row(
                "r",
                "avgt",
                "ns/op",
                "\"score\": 70, " + Fixtures.forks(19, 40, 60, 80, 100, 126),
                params.formatted("guava")));
    assertThat(Cli.run("report", results, "--out", folder).exits(0).out())
        .containsPattern("guava .* 2.00 +1.9 to 2.1");
  }

  @Test
  void aHostileNameStaysTextInMarkdownXmlAndLogs() throws Exception {
    assertThat(folder.resolve("summary.md"))
        .content()
        .contains("&lt;/script&gt;&lt;b&gt;\\|x")
        .doesNotContain("<b>");
    var xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("junit.xml").toFile());
    assertThat(
            xml.getElementsByTagName("failure")
                .item(0)
                .getAttributes()
                .getNamedItem("message")
                .getNodeValue())
        .contains(Fixtures.HOSTILE);
    assertThat(Text.oneLine("::error::x\n::stop ##[group]\u0000"))
        .isEqualTo(": :error::x ::stop ## [group] ");
  }

  @Test
  void aBrowserDrawsEveryChartInLightAndDark() throws Exception {
    Browser browser = Browser.in(folder);
    // A verdict's page keeps its charts folded, and a sweep's has them open.
    Cli.run("report", folder.resolve("2.json"), "--out", folder).exits(0);
    for (boolean dark : new boolean[] {false, true}) {
      Document page = browser.render(folder.resolve("report.html"), dark);
      assertThat(page.body().attr("data-drawn"))
          .isEqualTo(Integer.toString(page.select(".chart").size()));
      assertThat(page.select(".chart")).allMatch(chart -> chart.select("svg path").size() > 5);
      assertThat(page.select("#per-type svg text").eachText())
          .contains("memmove", "buffered-triple-reverse", Fixtures.HOSTILE, "16 KiB");
      assertThat(page.select("#per-type svg").outerHtml()).contains(dark ? "#e6e9ed" : "#1b1f24");
      assertThat(page.select("b")).isEmpty();
    }
  }
}
