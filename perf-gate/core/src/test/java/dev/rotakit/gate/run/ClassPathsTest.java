package dev.rotakit.gate.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ClassPathsTest {
  @Test
  void onlyAnEntryBelowTheWorkingFolderIsShortened() {
    Path here = Path.of("").toAbsolutePath();
    Path below = Path.of("target", "mine.jar");
    Path beside = here.resolveSibling("mine.jar");
    assertThat(ClassPaths.fromHere(here.resolve(below))).isEqualTo(below.toString());
    assertThat(ClassPaths.fromHere(beside)).isEqualTo(beside.toString());
    assertThat(ClassPaths.fromHere(here)).isEqualTo(here.toString());
  }
}
