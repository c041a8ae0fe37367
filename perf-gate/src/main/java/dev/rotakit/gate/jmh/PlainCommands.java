package dev.rotakit.gate.jmh;

import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.jmh.run.Both;
import dev.rotakit.gate.jmh.run.JmhSettings;
import dev.rotakit.gate.jmh.run.JmhSide;
import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.results.JmhRow;
import dev.rotakit.gate.run.ClassPaths;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The commands with which a user can confirm a regression on plain JMH, without us. */
final class PlainCommands {
  private PlainCommands() {}

  /** The baseline's, and then the candidate's. */
  static List<String> of(Both<JmhSide> sides, JmhSettings settings, Finding finding) {
    return sides.stream()
        .map(side -> command(side, settings, !finding.isTimeAgainstBaseline()))
        .toList();
  }

  private static String command(JmhSide side, JmhSettings settings, boolean isAllocation) {
    JmhRow.Key key = side.benchmark().key();
    List<String> words = new ArrayList<>(List.of("java"));
    words.addAll(settings.jvmArgs());
    words.addAll(
        List.of(
            "-cp",
            side.build().classPath().stream()
                .map(ClassPaths::fromHere)
                .collect(Collectors.joining(File.pathSeparator)),
            "org.openjdk.jmh.Main",
            key.benchmark().replace("$", "\\$") + "$",
            "-bm",
            key.mode()));
    key.params().forEach((name, value) -> words.addAll(List.of("-p", name + "=" + value)));
    words.addAll(settings.jmhArgs().definingWords());
    if (isAllocation) {
      words.addAll(List.of("-prof", "gc"));
    }
    return Text.shell(words);
  }
}
