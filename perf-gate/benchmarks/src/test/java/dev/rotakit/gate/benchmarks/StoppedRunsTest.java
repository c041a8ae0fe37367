package dev.rotakit.gate.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Preconditions;
import com.google.common.collect.Lists;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.Secrets;
import dev.rotakit.gate.judge.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --resume} may use again, and what it may not. */
class StoppedRunsTest {
  @TempDir Path folder;

  private StoppedRuns runs(String builds, String options, String machine, boolean resumes) {
    return new StoppedRuns(
        new OutputFolder(folder.resolve("report")),
        new StoppedRuns.Identity(builds, options, machine, List.of(folder)),
        Secrets.NONE,
        resumes);
  }

  private List<Finding> gate(SimulatedForks forks, boolean resumes) {
    return FakeForks.gate(
        SimulatedForks.suite(1, 3), runs("b", "o", "m", resumes).begin().around(forks));
  }

  private static SimulatedForks forks() {
    return SuiteTest.slowing("m0 n=1", 1);
  }

  private void stopAfter(int pairs) {
    SimulatedForks stopped = forks();
    stopped.fails =
        (schedule, index) -> {
          Preconditions.checkState(stopped.pairs < pairs);
          return false;
        };
    assertThatThrownBy(() -> gate(stopped, false)).isInstanceOf(IllegalStateException.class);
  }

  private int pairsOnResuming() {
    SimulatedForks again = forks();
    gate(again, true);
    return again.pairs;
  }

  @Test
  void aResumedRunRepeatsNoPairThatEndedUnlessItIsDamaged() throws IOException {
    List<Finding> verdicts = gate(forks(), false);
    SimulatedForks again = SuiteTest.slowing("m0 n=1", 2);
    assertThat(gate(again, true)).isEqualTo(verdicts);
    assertThat(again.pairs).isZero();

    try (Stream<Path> files = Files.list(folder.resolve("report/unfinished"))) {
      for (Path file :
          files.filter(each -> each.toString().matches(".*-\\p{XDigit}+.json.gz")).toList()) {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
      }
    }
    assertThat(Lists.transform(gate(forks(), true), Finding::verdict))
        .isEqualTo(Lists.transform(verdicts, Finding::verdict));
  }

  @Test
  void startingAgainKeepsEveryStoppedRunUntilThereIsAVerdict() {
    SimulatedForks whole = forks();
    FakeForks.gate(SimulatedForks.suite(1, 3), whole);
    stopAfter(5);
    stopAfter(9);
    runs("b", "other options", "m", false).begin();
    stopAfter(2);
    assertThat(pairsOnResuming()).isEqualTo(whole.pairs - 9);

    runs("b", "o", "m", false).discard();
    assertThat(folder.resolve("report")).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"x, o, m, builds", "b, x, m, options", "b, o, x, machine"})
  void anotherRunIsNotResumed(String builds, String options, String machine, String what) {
    assertThatThrownBy(() -> runs("b", "o", "m", true)).hasMessageContaining("no stopped run");
    runs("b", "o", "m", false).begin();
    assertThatThrownBy(() -> runs(builds, options, machine, true))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("the same " + what);
  }

  @Test
  void theOptionsThemselvesAreNotStored() {
    runs("b", "-Da=s3cr3t", "m", false).begin();
    assertThat(folder.resolve("report/unfinished/run.json")).content().doesNotContain("s3cr3t");
  }

  /** As if before this JVM began, which is when a user's edits are made. */
  private void writeEarlier(String name, String text, long time) throws IOException {
    Files.setLastModifiedTime(
        Files.writeString(folder.resolve(name), text), FileTime.fromMillis(time));
  }

  @ParameterizedTest
  @CsvSource({"data.txt, 2000, has changed", "data.txt, , is gone", "more.txt, 1, is new"})
  void norIsOneWhoseDataDiffers(String file, String text, String change) throws IOException {
    writeEarlier("data.txt", "1000", 1000);
    stopAfter(5);
    if (text == null) {
      Files.delete(folder.resolve(file));
    } else {
      writeEarlier(file, text, 1000);
    }
    assertThatThrownBy(this::pairsOnResuming).hasMessageContaining(file + " " + change);
  }

  @Test
  void aLogOrANewTimeStampIsNoChange() throws IOException {
    writeEarlier("data.txt", "1000", 1000);
    Files.writeString(folder.resolve("gate.log"), "Building");
    gate(forks(), false);
    writeEarlier("data.txt", "1000", 2000);
    writeEarlier("gate.log", "Building. Terminated", 2000);
    assertThat(pairsOnResuming()).isZero();
  }

  @Test
  void thatOfTheLastReleaseIsFoundAndEachOfItsForksOpens() {
    Path sample = Path.of("../src/test/resources/57f7858");
    Json run = JsonFile.read(sample.resolve("unfinished/run.json"));
    StoppedRuns.Identity same =
        new StoppedRuns.Identity(
            run.required("builds").text(),
            run.required("options").text(),
            run.required("machine").text(),
            List.of());
    StoredForks forks =
        new StoppedRuns(new OutputFolder(sample), same, Secrets.NONE, /* resumes= */ true).begin();
    assertThat(sample.resolve("unfinished").toFile().list((in, name) -> name.startsWith("forks-")))
        .hasSize(5)
        .allSatisfy(
            name ->
                assertThat(forks.read(name).orElseThrow())
                    .isNotEmpty()
                    .allSatisfy(fork -> assertThat(fork.turns()).isNotEmpty())
                    .allSatisfy(fork -> assertThat(fork.results().rows()).hasSize(1)));
  }
}
