package dev.rotakit.gate.calibration.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import dev.rotakit.gate.benchmarks.list.BenchmarkBuild;
import dev.rotakit.gate.run.ClassPaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * How one build of the calibration's benchmarks differs from the plain one. It is a resource, which
 * they read into constants, so the JIT compiles it as it would an edit of their source.
 *
 * @param slowed the benchmark or the stage that does more work, or empty
 * @param percent by how much that raises the work of a whole operation
 * @param isReworked whether it has changes that leave the steady time alone
 */
record Edit(String slowed, int percent, boolean isReworked) {
  static final Edit NONE = new Edit("", 0, false);

  private static final String FILE = "rotakit-edit.txt";

  static Edit ofThisBuild() {
    URL file = Edit.class.getResource("/" + FILE);
    if (file == null) {
      return NONE;
    }
    try {
      List<String> parts = Splitter.on(',').splitToList(new String(ClassPaths.read(file), UTF_8));
      return new Edit(
          parts.get(0), Integer.parseInt(parts.get(1)), Boolean.parseBoolean(parts.get(2)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  BenchmarkBuild buildIn(Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent, "build");
    Files.writeString(folder.resolve(FILE), slowed + "," + percent + "," + isReworked);
    return new BenchmarkBuild(
        Stream.concat(Stream.of(folder), BenchmarkBuild.ours().classPath().stream()).toList());
  }

  /** The steps of a method that does one of so many equal parts of an operation. */
  int steps(String method, int usual, int parts) {
    int more = slowed.equals(method) ? percent * parts : 0;
    return usual * (100 + more) / 100;
  }

  boolean slows(String benchmark) {
    return percent > 0
        && benchmark.endsWith(Computing.STAGES.contains(slowed) ? ".computing" : "." + slowed);
  }
}
