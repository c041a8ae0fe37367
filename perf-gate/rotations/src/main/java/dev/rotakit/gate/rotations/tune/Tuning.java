package dev.rotakit.gate.rotations.tune;

import com.google.common.collect.Lists;
import dev.rotakit.gate.io.JvmOption;
import dev.rotakit.gate.io.OutputFile;
import dev.rotakit.gate.rotations.Sizes;
import dev.rotakit.gate.rotations.driver.AlgorithmNames;
import dev.rotakit.gate.rotations.measure.CellSettings;
import dev.rotakit.gate.rotations.measure.Memory;
import dev.rotakit.gate.run.Machine;
import dev.rotakit.gate.run.MachineLock;
import dev.rotakit.gate.run.Progress;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The steps around tuning: refuse, queue, measure, and only then replace the profile. */
public record Tuning(
    AlgorithmNames names, CellSettings settings, PrintWriter out, Consumer<String> warn) {
  public List<CellResult> run(TunePlan plan, OutputFile profile) {
    Memory.requireRoomFor(plan.inputs(), Machine.memoryBytes());
    profile.prepare();
    List<CellResult> outcomes =
        MachineLock.holding(
            out,
            () -> {
              try (Progress progress = new Progress(out)) {
                CandidateTimer timer =
                    new ForkedCandidateTimer(names, settings, progress, plan.classes().size());
                return new Tuner(plan, timer, warn).run();
              }
            });
    profile.write(
        ProfileWriter.format(headers(plan), outcomes.stream().map(CellResult::choice).toList()));
    return outcomes;
  }

  private Map<String, String> headers(TunePlan plan) {
    Map<String, String> headers = new LinkedHashMap<>();
    headers.put("processor", Machine.hardware());
    headers.put("jdk", Machine.jdk());
    if (!settings.jvmArgs().isEmpty()) {
      headers.put(
          "jvm-args", String.join(" ", Lists.transform(settings.jvmArgs(), JvmOption::hidden)));
    }
    headers.put("max-scratch", Sizes.format(plan.maxScratch()));
    return headers;
  }
}
