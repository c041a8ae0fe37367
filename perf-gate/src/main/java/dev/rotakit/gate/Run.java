package dev.rotakit.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.measure.MachineLock;
import dev.rotakit.gate.measure.Measurements;
import dev.rotakit.gate.measure.Memory;
import dev.rotakit.gate.plan.Cell;
import dev.rotakit.gate.results.Results;
import dev.rotakit.gate.results.ResultsWriter;
import dev.rotakit.gate.results.RunInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;

/** The steps around any measuring: refuse, queue, clear old verdicts, measure, store, publish. */
record Run(RunOptions options, OutputFolder folder, Console console) {
  /**
   * Returns the exit code that {@code publish} gives.
   *
   * @param plan the cells of all shards
   */
  int perform(
      List<Cell> plan,
      boolean judged,
      Supplier<Measurements> measure,
      ToIntBiFunction<Results, List<Finding>> publish) {
    Memory.requireRoomFor(plan, Memory.totalBytes());
    folder.clearVerdicts();
    return MachineLock.holding(
        console.err(),
        () -> {
          folder.clearVerdicts(); // The run that we waited for may have used this folder.
          RunInfo info = describe(plan, judged);
          Measurements measured = measure.get();
          folder.write(OutputFolder.RESULTS, ResultsWriter.format(measured.timings(), info));
          Results stored = Results.read(folder.path().resolve(OutputFolder.RESULTS));
          return publish.applyAsInt(
              new Results(stored.rows(), stored.raw(), List.of(info)), measured.findings());
        });
  }

  private RunInfo describe(List<Cell> plan, boolean judged) {
    long seed = options.forks().seed();
    String fingerprint =
        Hashing.sha256()
            .hashString(plan + " " + seed + " " + judged, UTF_8)
            .toString()
            .substring(0, 16);
    return new RunInfo(
        console.commandLine(),
        seed,
        machine(),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        Instant.now().toString(),
        fingerprint,
        options.shard,
        judged);
  }

  private static String machine() {
    return String.join(
        ", ",
        processor(),
        Runtime.getRuntime().availableProcessors() + " cores",
        Math.round(Memory.totalBytes() / (double) (1 << 30)) + " GiB",
        System.getProperty("os.name"));
  }

  private static String processor() {
    String architecture = System.getProperty("os.arch");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.replaceFirst(".*?:\\s*", ""))
          .findFirst()
          .orElse(architecture);
    } catch (IOException e) {
      return architecture; // Only Linux has that file.
    }
  }
}
