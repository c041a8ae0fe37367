package dev.rotakit.gate.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
  @TempDir Path folder;

  @Test
  void pastItsBoundItDropsWhatWasUsedLongestAgoAndNothingInUse() throws IOException {
    List<Path> entries = new ArrayList<>();
    try (BuildCache earlier = new BuildCache(folder, 0)) {
      for (int i = 0; i < 4; i++) {
        entries.add(earlier.take("commit", i, line -> {}));
        Files.write(entries.get(i).resolve("jar"), new byte[100_000]);
        entries.get(i).toFile().setLastModified(1000L * i);
      }
      earlier.trim();
      assertThat(entries).allMatch(Files::exists);
    }
    try (BuildCache cache = new BuildCache(folder, 250_000)) {
      assertThat(cache.take("commit", 0, line -> {})).isEqualTo(entries.get(0));
      cache.trim();
    }
    assertThat(entries).map(Files::exists).containsExactly(true, false, false, true);
  }
}
