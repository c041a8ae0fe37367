package dev.rotakit.gate;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CombinedOptionsTest {
  @ParameterizedTest
  @CsvSource({
    "--benchmarks=b.jar --types=int, --types is for rotations",
    "--benchmarks=b.jar --seed=2, --seed is for rotations",
    "--benchmarks=b.jar --accept-moves=a, --accept-moves is for rotations",
    "--jmh-args=-f2, --jmh-args needs --benchmarks",
    "--baseline-dir=., --baseline-dir needs --benchmarks",
    "--build=make, --build needs --against"
  })
  void neitherGateIgnoresAnOptionOfTheOther(String options, String cause, @TempDir Path folder) {
    Cli.run(
            Stream.concat(Stream.of("gate", "--out", folder), Stream.of(options.split(" ")))
                .toArray())
        .isRefused(cause);
  }
}
