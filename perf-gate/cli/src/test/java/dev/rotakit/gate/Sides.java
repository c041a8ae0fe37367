package dev.rotakit.gate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Compares two lists of rows in a folder. */
record Sides(Path folder) {
  Path out() {
    return folder.resolve("out");
  }

  Cli compare(String base, String candidate, Object... more) throws IOException {
    Stream<Object> args =
        Stream.of(
            "compare",
            Fixtures.results(folder.resolve("base.json"), base),
            Fixtures.results(folder.resolve("new.json"), candidate),
            "--out",
            out());
    return Cli.run(Stream.concat(args, Stream.of(more)).toArray());
  }

  /** Three steady forks around these nanoseconds. */
  static String around(double figure) {
    return Fixtures.forks(0.99 * figure, figure, 1.01 * figure);
  }

  /** More members are written with single quotes, and each ends in a comma. */
  static String timed(String benchmark, double nanos, String more) {
    return Fixtures.row(benchmark, "avgt", "ns/op", around(nanos), more.replace('\'', '"'));
  }
}
