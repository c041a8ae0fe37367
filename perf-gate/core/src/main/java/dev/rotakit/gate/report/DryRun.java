package dev.rotakit.gate.report;

import com.google.common.collect.ImmutableMap;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Text;
import dev.rotakit.gate.judge.Finding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a gate would do.
 *
 * @param timed why each would be timed, by its name
 * @param untimed what is known of the others without timing them
 * @param estimate a sentence on how long it would take, or empty
 */
public record DryRun(
    List<String> differences,
    Map<String, String> timed,
    List<Finding> untimed,
    List<String> warnings,
    String estimate) {
  /** Of each kind of difference. */
  public static final int MOST_NAMES = 50;

  private static final int VERSION = 1;

  /** With these lines before its own on what differs, and these warnings before its own. */
  public DryRun after(List<String> lines, List<String> earlier) {
    return new DryRun(
        Stream.concat(lines.stream(), differences.stream()).toList(),
        timed,
        untimed,
        Stream.concat(earlier.stream(), warnings.stream()).toList(),
        estimate);
  }

  /** With what another gate of the same run would do. */
  public DryRun and(DryRun other) {
    Map<String, String> all = new LinkedHashMap<>(timed);
    all.putAll(other.timed);
    return new DryRun(
        Stream.concat(differences.stream(), other.differences.stream()).distinct().toList(),
        all,
        Stream.concat(untimed.stream(), other.untimed.stream()).toList(),
        Stream.concat(warnings.stream(), other.warnings.stream()).toList(),
        (estimate + " " + other.estimate).strip());
  }

  /** Those that would pass without timing are only counted. */
  public String text() {
    String end = System.lineSeparator();
    List<List<String>> rows = new ArrayList<>();
    timed.forEach(
        (name, why) ->
            rows.add(List.of("timed", Text.withoutPackages(name), Text.withoutPackages(why))));
    untimed.stream()
        .filter(finding -> !finding.isUntimed())
        .forEach(
            finding ->
                rows.add(
                    List.of(
                        finding.verdict().toString(),
                        Text.withoutPackages(finding.name()),
                        finding.note())));
    return "DRY RUN: %s to time; %s reach nothing that differs"
            .formatted(timed.size(), untimed.stream().filter(Finding::isUntimed).count())
        + end
        + Summary.whatDiffers(differences)
        + (rows.isEmpty()
            ? ""
            : end + new Table(List.of("would be", "name", "because"), rows).text())
        + (estimate.isEmpty() ? "" : end + estimate + end);
  }

  public String json() {
    Map<String, String> others = new LinkedHashMap<>();
    untimed.forEach(finding -> others.put(finding.name(), finding.note()));
    return JsonFile.format(
        ImmutableMap.of(
            "version",
            VERSION,
            "differences",
            differences,
            "timed",
            timed,
            "untimed",
            others,
            "estimate",
            estimate));
  }
}
