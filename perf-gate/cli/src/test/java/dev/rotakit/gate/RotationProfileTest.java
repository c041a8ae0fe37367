package dev.rotakit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class RotationProfileTest {
  @Test
  void aPluginThatAllocatesMoreHasItsSiteNamed(@TempDir Path folder) throws IOException {
    String members = "static Object kept; static void pad() { kept = new long[500]; }";
    Path before = Fixtures.plugin(folder.resolve("before"), "Flip", "flip", Fixtures.FLIP, members);
    Path after =
        Fixtures.plugin(
            folder.resolve("after"), "Flip", "flip", "pad(); " + Fixtures.FLIP, members);
    Cli run =
        Cli.run(
                "gate",
                "--baseline",
                before,
                "--plugin",
                after,
                "--types=int",
                "--sizes=1KiB",
                "--tolerance=9999%",
                "--out",
                folder)
            .exits(1);
    assertThat(run.out())
        .contains("Where the allocation went in flip int 1KiB", "Flip.pad: new long[]");
    assertThat(Files.readString(folder.resolve("report.html"))).contains("class=\"flames\"");
  }
}
