package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Explanation;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.judge.Judgement;
import dev.rotakit.gate.judge.Measure;
import dev.rotakit.gate.judge.Named;
import dev.rotakit.gate.judge.Verdict;
import dev.rotakit.gate.report.CiFiles;
import dev.rotakit.gate.report.Page;
import dev.rotakit.gate.results.Results;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlameGraphTest {
  private static final String NAME = "demo.Parser." + Fixtures.HOSTILE + "\" onclick=\"x";

  @TempDir Path folder;

  private static Judgement profiled() {
    Explanation.Share slowed = new Explanation.Share(NAME, 100, 300);
    Explanation profile =
        new Explanation(
            Fixtures.HOSTILE,
            Unit.NANOS,
            List.of(slowed),
            List.of(
                new Explanation.Call(0, new Explanation.Share("one operation", 450, 550)),
                new Explanation.Call(1, new Explanation.Share("demo.Lexer.next", 350, 250)),
                new Explanation.Call(1, slowed)));
    return new Judgement(
        List.of(
            Finding.note(
                Named.subject("parse"), Measure.TIME_OVER_BASELINE, Verdict.REGRESSED, "")),
        List.of(),
        Judgement.Outcome.INCONCLUSIVE,
        List.of(),
        List.of(profile),
        List.of(Fixtures.HOSTILE),
        List.of());
  }

  @Test
  void namesStayTextInTheSummary() {
    assertThat(CiFiles.markdown(profiled()))
        .contains("| +200 ns | 100 ns | 300 ns | demo.Parser.&lt;/script&gt;&lt;b&gt;\\|x")
        .doesNotContain("<b>");
  }

  @Test
  void aBrowserDrawsItToScaleAndZooms() throws Exception {
    Browser browser = Browser.in(folder);
    String probe =
        """
        <script>
        const boxes = [...document.querySelectorAll('.flames button')];
        const graph = document.querySelector('.flames').getBoundingClientRect();
        const places = () => boxes.map(box => box.getBoundingClientRect())
          .map(box => [box.left - graph.left, box.width].map(x => Math.round(100 * x / graph.width)).join('+')).join(' ');
        document.body.dataset.whole = places();
        document.body.dataset.colours = new Set(boxes.map(box => getComputedStyle(box).backgroundColor)).size;
        boxes[2].click();
        document.body.dataset.zoomed = places();
        </script>
        """;
    String html =
        Page.html(
            new Results(List.of(), List.of(), List.of()),
            profiled(),
            "rotakit",
            new Page.Sections("", probe));
    Document page = browser.render(Files.writeString(folder.resolve("page.html"), html), false);
    assertThat(page.body().dataset())
        .containsEntry("whole", "0+100 0+60 60+40")
        .containsEntry("zoomed", "0+100 0+0 0+100")
        .containsEntry("colours", "3");
    assertThat(page.select("#profiles figcaption").text()).isEqualTo(NAME + ": 100 ns to 300 ns");
    assertThat(page.select("b, [onclick], [src], [href]")).isEmpty();
  }
}
