package dev.rotakit.gate.rotations.tune;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Split;
import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Two built-ins lend their names, so that the library can follow the drafts. */
class TunerTest {
  private static final String PLUGIN = "dolphin";
  private static final String BUILT_IN = "tower";
  private static final long KIB = 1024;
  private static final long MIB = 1024 * KIB;

  private final List<String> warnings = new ArrayList<>();
  private List<Long> sizes = List.of(4 * KIB, 64 * KIB, MIB, 16 * MIB);
  private List<CellResult> outcomes = List.of();

  private List<String> tune(SimulatedTimer timer) {
    List<SizeClass> classes = SizeClass.of(ElementType.INT, sizes);
    TunePlan plan = new TunePlan(List.of(PLUGIN, BUILT_IN), Set.of(PLUGIN), classes, 512 * KIB);
    outcomes = new Tuner(plan, timer, warnings::add).run();
    return ProfileWriter.format(Map.of(), outcomes.stream().map(CellResult::choice).toList())
        .lines()
        .filter(line -> line.startsWith("int."))
        .toList();
  }

  private static boolean isPlugin(Cell cell) {
    return cell.algorithm().equals(PLUGIN);
  }

  /** The plugin leads everywhere, and the built-in is second. */
  private static double bothWin(Cell cell) {
    return isPlugin(cell) ? 0.5 : 0.8;
  }

  @Test
  void aPluginThatWinsOnlyOnLargeArraysGetsThoseAlone() {
    SimulatedTimer timer = new SimulatedTimer(c -> isPlugin(c) && c.bytes() >= 200 * KIB ? 0.5 : 9);
    assertThat(tune(timer)).containsExactly("int.2KiB-256KiB = auto", "int.256KiB-max = dolphin");
    assertThat(new Gains(outcomes).text())
        .containsPattern("int +64KiB +auto +1.00x +dolphin screened at 0.11x")
        .containsPattern("int +1MiB +dolphin +[12]\\.\\d\\dx \\(1.9\\d to 2.0\\d\\)")
        .contains("2 of 4 cells");
    assertThat(timer.screened).filteredOn(c -> c.bytes() >= MIB).allMatch(TunerTest::isPlugin);
  }

  @Test
  void aWinnerGetsNoSizesAtWhoseEndItLoses() {
    assertThat(tune(new SimulatedTimer(c -> isPlugin(c) && c.bytes() == MIB ? 0.5 : 1.1)))
        .containsExactly(
            "int.2KiB-1MiB = auto", "int.1MiB-1048580B = dolphin", "int.1048580B-32MiB = auto");
  }

  @Test
  void aWinnerInTheCacheIsNotTrustedBeyondIt() {
    sizes = List.of(64 * KIB);
    assertThat(tune(new SimulatedTimer(c -> isPlugin(c) && c.bytes() < 8 * MIB ? 0.5 : 1.2)))
        .containsExactly("int.32KiB-128KiB = dolphin");
  }

  @Test
  void noiseWinsNothing() {
    sizes = LongStream.rangeClosed(1, 200).map(n -> n * KIB).boxed().toList();
    SimulatedTimer timer = new SimulatedTimer(cell -> 1);
    timer.noise = 0.05;
    assertThat(tune(timer)).containsExactly("int.512B-384KiB = auto");
  }

  @Test
  void aGainThatFreshForksDoNotRepeatIsNone() {
    SimulatedTimer timer = new SimulatedTimer(cell -> 1);
    timer.inScreening = TunerTest::bothWin;
    assertThat(tune(timer)).containsExactly("int.2KiB-32MiB = auto");
    assertThat(outcomes.get(0).losers()).hasSize(2).allMatch(why -> why.contains("not confirmed"));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"UNIFORM", "RANDOM"})
  void oneThatIsFarSlowerOnASplitYieldsToTheNext(Split weak) {
    assertThat(tune(new SimulatedTimer(c -> isPlugin(c) && c.split() == weak ? 1.5 : bothWin(c))))
        .containsExactly("int.2KiB-max = tower");
    assertThat(outcomes.get(0).losers())
        .containsExactly("dolphin takes 1.5 times as long on split " + weak);
  }

  @Test
  void whenTimeIsUpTheNextGetsNoTrial() {
    SimulatedTimer timer =
        new SimulatedTimer(c -> isPlugin(c) && c.split() == Split.ONE ? 2 : bothWin(c));
    timer.elapsed = Duration.ofMinutes(9);
    assertThat(tune(timer)).containsExactly("int.2KiB-32MiB = auto");
  }

  @Test
  void nothingWinsWithoutTheTck() {
    SimulatedTimer timer = new SimulatedTimer(TunerTest::bothWin);
    timer.nonconforming = Set.of(PLUGIN, BUILT_IN);
    assertThat(tune(timer)).containsExactly("int.2KiB-32MiB = auto");
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("Rule 2"));
    assertThat(timer.screened).noneMatch(TunerTest::isPlugin);
  }

  @Test
  void scratchIsHeldToTheLimitOnAllOfAClass() {
    SimulatedTimer timer = new SimulatedTimer(c -> isPlugin(c) ? 0.5 : 2);
    timer.scratchForBytes = (algorithm, bytes) -> bytes / 2;
    assertThat(tune(timer))
        .containsExactly("int.2KiB-1048580B = dolphin", "int.1048580B-32MiB = auto");
    assertThat(outcomes.get(3).losers()).contains("dolphin needs over 512KiB of scratch");
    timer.scratchForBytes = (algorithm, bytes) -> bytes / 1024;
    assertThat(tune(timer)).containsExactly("int.2KiB-32MiB = dolphin");
  }

  @Test
  void aCrashInScreeningOrOnTrialIsNoWin() {
    assertThat(
            tune(
                new SimulatedTimer(c -> isPlugin(c) && c.bytes() == MIB ? Double.NaN : bothWin(c))))
        .containsExactly("int.2KiB-max = tower");
    assertThat(warnings).containsExactly("dolphin is left out, since it crashed");
    assertThat(
            tune(
                new SimulatedTimer(
                    c -> isPlugin(c) && c.split() == Split.HALF ? Double.NaN : bothWin(c))))
        .containsExactly("int.2KiB-max = tower");
  }

  @Test
  void anySizesGiveAProfileThatTheLibraryReads() {
    sizes = List.of(8L, 12L, 16L, 1000L, 1004L, 1 * MIB, 128 * MIB);
    assertThat(tune(new SimulatedTimer(TunerTest::bothWin)))
        .containsExactly("int.8B-max = dolphin");
  }

  @Test
  void aUsersTextStaysInItsHeader() throws IOException {
    String hostile = "C:\\users\nint.1B-max = dolphin\\";
    String text = ProfileWriter.format(Map.of("jvm-args", hostile), List.of());
    assertThat(Profiles.following(text).algorithmFor(int[].class, 9).name()).isEqualTo("auto");
    Properties read = new Properties();
    read.load(new StringReader(text));
    assertThat(read).containsEntry("jvm-args", hostile);
  }
}
