package dev.rotakit.tck;

import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;

/** Draws seeded inputs from jqwik, and shrinks the first that fails. */
final class RandomInputs {
  private static final int TRIES = 500;
  private static final int MAX_PART = 40_000;
  private static final int MAX_MARGIN = 100_000;
  private static final int MAX_WIDTH = 20_000;
  private static final int MAX_SHRINKS = 500;

  private RandomInputs() {}

  /** The property records its own failures, so nothing is returned. */
  static void forAll(long seed, List<Scratch> scratches, Predicate<Input> holds) {
    // A session gives jqwik's generators their context outside its test engine.
    JqwikSession.run(() -> search(new Random(seed), scratches, holds));
  }

  private static void search(Random random, List<Scratch> scratches, Predicate<Input> holds) {
    Arbitrary<Integer> part = Arbitraries.integers().between(1, MAX_PART);
    Arbitrary<Long> margin = Arbitraries.longs().between(0, MAX_MARGIN);
    Arbitrary<Integer> width =
        Arbitraries.oneOf(
            Arbitraries.of(Setting.WIDTHS), Arbitraries.integers().between(1, MAX_WIDTH));
    Arbitrary<Setting> setting =
        Combinators.combine(margin, margin, width, Arbitraries.of(scratches)).as(Setting::new);
    RandomGenerator<Input> generator =
        Combinators.combine(part, part, setting).as(Input::new).generator(TRIES);
    for (int i = 0; i < TRIES; i++) {
      Shrinkable<Input> drawn = generator.next(random);
      if (!holds.test(drawn.value())) {
        shrink(drawn, holds);
        return;
      }
    }
  }

  private static void shrink(Shrinkable<Input> failing, Predicate<Input> holds) {
    Iterator<Shrinkable<Input>> smaller = failing.shrink().iterator();
    for (int tries = 0; tries < MAX_SHRINKS && smaller.hasNext(); tries++) {
      Shrinkable<Input> candidate = smaller.next();
      if (!holds.test(candidate.value())) {
        smaller = candidate.shrink().iterator();
      }
    }
  }
}
