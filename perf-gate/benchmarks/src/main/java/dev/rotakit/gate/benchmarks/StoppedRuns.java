package dev.rotakit.gate.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.ReportFile;
import dev.rotakit.gate.io.Secrets;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The runs in one report's folder that have not ended. The first has the folder {@code unfinished},
 * and each later one a numbered folder in it, so that starting again loses nothing.
 */
public final class StoppedRuns {
  /**
   * What must be the same for forks of two runs to count together.
   *
   * @param dataFiles the files and folders in which its benchmarks may find their data
   */
  public record Identity(String builds, String options, String machine, List<Path> dataFiles) {}

  private record Stored(String builds, String options, String machine, int version) {}

  private static final int VERSION = 1;

  private final OutputFolder unfinished;
  private final Identity identity;
  private final Secrets secrets;
  private final boolean resumes;

  /** Refuses to resume a run that is not there, or that was another. */
  public StoppedRuns(OutputFolder out, Identity identity, Secrets secrets, boolean resumes) {
    this.unfinished = out.unfinished();
    this.identity = identity;
    this.secrets = secrets;
    this.resumes = resumes;
    if (resumes) {
      resumed();
    }
  }

  /** For whoever holds the machine's lock, since a run that we waited for may have been here. */
  StoredForks begin() {
    return new StoredForks(resumes ? resumed() : started(), new DataFiles(identity.dataFiles));
  }

  private OutputFolder started() {
    OutputFolder free =
        Stream.concat(
                Stream.of(unfinished)
                    .filter(first -> !Files.exists(first.resolve(ReportFile.STOPPED_RUN))),
                IntStream.iterate(2, number -> number + 1)
                    .mapToObj(number -> unfinished.path().resolve(Integer.toString(number)))
                    .filter(folder -> !Files.exists(folder))
                    .limit(1)
                    .map(OutputFolder::new))
            .findFirst()
            .orElseThrow();
    try {
      free.create();
      free.write(
          ReportFile.STOPPED_RUN,
          JsonFile.format(new Stored(identity.builds, options(), identity.machine, VERSION)));
    } catch (BadInput e) {
      // The run warns of a folder that it cannot write to, and can still give its verdict.
    }
    return free;
  }

  private String options() {
    return Hashing.sha256().hashString(secrets.hiddenInName(identity.options), UTF_8).toString();
  }

  /** Of those that were this run, the one that got furthest. */
  private OutputFolder resumed() {
    List<OutputFolder> all =
        all().stream().sorted(Comparator.comparingInt(run -> -StoredForks.countIn(run))).toList();
    if (all.isEmpty()) {
      throw new BadInput(
          "--resume finds no stopped run in " + unfinished.path() + "; run the gate without it");
    }
    return all.stream()
        .filter(run -> difference(run).isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "--resume needs the same %s as the stopped run in %s had; without it, the gate starts afresh"
                        .formatted(difference(all.get(0)).orElse("files"), all.get(0).path())));
  }

  private Optional<String> difference(OutputFolder run) {
    Json stored = JsonFile.read(run.resolve(ReportFile.STOPPED_RUN));
    stored.requireVersion(VERSION);
    if (!stored.required("builds").text().equals(identity.builds)) {
      return Optional.of("builds");
    }
    // The file may have the options themselves, or their digest.
    if (!List.of(identity.options, options()).contains(stored.required("options").text())) {
      return Optional.of("options");
    }
    if (!stored.required("machine").text().equals(identity.machine)) {
      return Optional.of("machine");
    }
    return new DataFiles(identity.dataFiles).changeSince(run).map("files (%s)"::formatted);
  }

  /** The inner ones first. */
  private List<OutputFolder> all() {
    File[] numbered = unfinished.path().toFile().listFiles((in, name) -> name.matches("\\d+"));
    return Stream.concat(
            Stream.of(Objects.requireNonNullElse(numbered, new File[0]))
                .sorted()
                .map(folder -> new OutputFolder(folder.toPath())),
            Stream.of(unfinished))
        .filter(run -> ReportFile.STOPPED_RUN.is(run.resolve(ReportFile.STOPPED_RUN)))
        .toList();
  }

  /** For a run that has written its verdict. */
  public void discard() {
    for (OutputFolder run : all()) {
      run.delete(OutputFolder.STORED_FORKS, "." + OutputFolder.STORED_FORKS + ".*.tmp");
      run.delete(ReportFile.STOPPED_RUN);
      run.deleteIfEmpty();
    }
    unfinished.deleteIfEmpty();
  }
}
