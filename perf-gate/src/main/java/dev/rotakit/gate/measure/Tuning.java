package dev.rotakit.gate.measure;

import dev.rotakit.gate.io.OutputFile;
import dev.rotakit.gate.plan.Roster;
import dev.rotakit.gate.plan.Sizes;
import dev.rotakit.gate.tune.Outcome;
import dev.rotakit.gate.tune.ProfileWriter;
import dev.rotakit.gate.tune.TunePlan;
import dev.rotakit.gate.tune.Tuner;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The steps around tuning: refuse, queue, measure, and only then replace the profile. */
public record Tuning(Roster roster, ForkSettings settings, PrintWriter out, Consumer<String> warn) {
  public List<Outcome> run(TunePlan plan, OutputFile profile) {
    Memory.requireRoomFor(plan.inputs(), Memory.totalBytes());
    profile.prepare();
    List<Outcome> outcomes =
        MachineLock.holding(
            out,
            () -> {
              Progress progress = new Progress(out, plan.classes().size());
              return new Tuner(plan, new ForkedLab(roster, settings, progress), warn).run();
            });
    profile.write(
        ProfileWriter.format(headers(plan), outcomes.stream().map(Outcome::choice).toList()));
    return outcomes;
  }

  private Map<String, String> headers(TunePlan plan) {
    Map<String, String> headers = new LinkedHashMap<>();
    headers.put("processor", Machine.hardware());
    headers.put("jdk", Machine.jdk());
    if (!settings.jvmArgs().isEmpty()) {
      headers.put("jvm-args", String.join(" ", settings.jvmArgs()));
    }
    headers.put("max-scratch", Sizes.format(plan.maxScratch()));
    return headers;
  }
}
