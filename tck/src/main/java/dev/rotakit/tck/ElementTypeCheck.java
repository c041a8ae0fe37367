package dev.rotakit.tck;

import dev.rotakit.RawArrayRotation;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Rotator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Rules 1 and 2 on real storage of every type, which is where a raw-array path runs. */
final class ElementTypeCheck {
  /** The portable path cannot see values, so a sample of the long inputs covers it. */
  private static final int PORTABLE_SAMPLE = 12;

  private final RotationAlgorithm algorithm;
  private final Findings findings;

  ElementTypeCheck(RotationAlgorithm algorithm, Findings findings) {
    this.algorithm = algorithm;
    this.findings = findings;
  }

  void run(long seed) {
    List<Input> inputs = new ArrayList<>(Inputs.exhaustive(2, Integer.MAX_VALUE).toList());
    // With no margin, a stray access falls off the array even if it would have been undone.
    inputs.addAll(Inputs.exhaustive(0, Integer.MAX_VALUE).toList());
    List<Input> hard = Inputs.hard(algorithm);
    Random random = new Random(seed);
    boolean raw = algorithm instanceof RawArrayRotation;
    hard.stream().filter(input -> raw || random.nextInt(PORTABLE_SAMPLE) == 0).forEach(inputs::add);
    random
        .ints(raw ? 100 : 10, 1, 5000)
        .forEach(k -> inputs.add(new Input(k, 1 + random.nextInt(5000), k % 4, 1)));
    inputs.sort(Input.SMALLEST_FIRST);

    int capacity =
        (int) inputs.stream().mapToLong(input -> input.to() + input.margin()).max().orElseThrow();
    Rotator rotator = Rotator.of(algorithm);
    Specimen.ofEveryType(capacity, seed).forEach(specimen -> check(specimen, rotator, inputs));
  }

  private void check(Specimen specimen, Rotator rotator, List<Input> inputs) {
    try {
      for (Input shape : inputs) {
        Input input =
            new Input(shape.left(), shape.right(), shape.margin(), specimen.elementBytes());
        findings.begin(input);
        specimen.check(rotator, input);
      }
    } catch (Violation violation) {
      findings.add(violation);
    }
  }
}
