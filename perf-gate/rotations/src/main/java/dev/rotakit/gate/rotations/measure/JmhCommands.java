package dev.rotakit.gate.rotations.measure;

import dev.rotakit.gate.io.JvmOption;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.io.Words;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.rotations.plan.GatedCell;
import dev.rotakit.gate.rotations.plan.Side;
import dev.rotakit.gate.run.ClassPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The {@code rotakit jmh} commands with which a user can measure a cell again. */
final class JmhCommands {
  private JmhCommands() {}

  /** One for the control and one for the candidate, unless JMH cannot show what regressed. */
  static Finding addTo(Finding finding, GatedCell gated, List<String> jvmArgs) {
    boolean isAllocation = finding.measure().equals(CostJudge.ALLOCATION);
    if (!finding.isInDoubtOrRegressed()
        || !(isAllocation || finding.measure().equals(gated.time()))) {
      return finding;
    }
    boolean hasControl = gated.isAgainstBaseline() || !isAllocation;
    return finding.reproducedBy(
        (hasControl ? Stream.of(gated.control(), gated.candidate()) : Stream.of(gated.candidate()))
            .map(side -> command(side, jvmArgs, isAllocation))
            .toList());
  }

  private static String command(Side side, List<String> jvmArgs, boolean isAllocation) {
    List<String> words = new ArrayList<>(List.of("rotakit", "jmh"));
    side.build()
        .paths()
        .forEach(path -> words.addAll(List.of("--plugin", ClassPaths.fromHere(path))));
    jvmArgs.forEach(option -> words.add("--jvm-args=" + Words.quoted(JvmOption.hidden(option))));
    side.cell().params().forEach((name, value) -> words.addAll(List.of("-p", name + "=" + value)));
    if (isAllocation) {
      words.addAll(List.of("-prof", "gc"));
    }
    return Text.shell(words);
  }
}
