package dev.rotakit.tck;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Plugins that declare the same number of slots at every width. */
class ScratchSizeTest {
  @Test
  void moreThanAnArrayHoldsBreaksTheRule() {
    Conformance outcome = Kit.check(Flawed.withScratch(2048, Flawed::flip));
    assertThat(Kit.failsOnly(Rule.SCRATCH_SIZE, outcome))
        .contains("n = 2,", "1048576-byte elements", "2048 slots, which are 2147483648 bytes");
  }

  @Test
  void farMoreThanTheRangeIsWarnedOf() {
    Findings findings = Kit.run(Flawed.withScratch(2047, Flawed::flip), ScratchSizeCheck::run);
    assertThat(findings.violations()).isEmpty();
    assertThat(findings.notes())
        .containsExactly(
            "warning: it declares 2047 slots, which are 2146435072 bytes, for a range of 2097152");
  }

  @Test
  void aFewSlotsAreFine() {
    assertThat(Kit.run(Flawed.withScratch(64, Flawed::flip), ScratchSizeCheck::run).notes())
        .isEmpty();
  }
}
