package dev.rotakit.tck;

/** The numbered rules. Numbers never change; a new rule takes the next one. */
public enum Rule {
  /**
   * Callers must be able to swap one algorithm for another and see no difference.
   *
   * <p>The kit rotates numbered elements. Then it compares real storage bit for bit, with quiet and
   * signalling NaNs, both zeros, nulls and object identity. The raw path also gets arrays in which
   * all elements are equal but not the same. A plugin must not swallow what a sequence throws.
   */
  RESULT("the result is the rotation, for every element type"),
  /**
   * Other threads may own the rest of the array, so even a restored write is a bug.
   *
   * <p>The kit looks at the positions of every operation. On the raw path, another thread keeps
   * changing the neighbouring elements.
   */
  RANGE("nothing outside the range is read or written"),
  /**
   * Callers plan with the declared bound, and gates compare exact counts.
   *
   * <p>The kit counts twice, and searches near the worst input that it has seen.
   */
  MOVES("moves are repeatable, at most 3n and at most maxMoves"),
  /**
   * Scratch is shared between calls and holds leftovers.
   *
   * <p>The kit looks at the slots of every operation. The raw path gets a used array of just the
   * declared length.
   */
  SCRATCH("scratch stays as declared and is written before it is read"),
  /**
   * Off-heap sequences are longer than any array.
   *
   * <p>The kit tries ranges at and past 2^31 and 2^32 on a sequence that stores nothing, and the
   * far end of an array of 2 to 4 GiB.
   */
  LONG_POSITIONS("long positions and long ranges work"),
  /**
   * One instance serves every thread.
   *
   * <p>The kit stops one call midway and runs another, at short and long lengths. On the raw path
   * it makes calls until enough have overlapped. It also races the first calls of a freshly loaded
   * class.
   */
  CONCURRENCY("one instance is safe under concurrent use"),
  /**
   * A rotation that stops midway leaves the data scrambled.
   *
   * <p>The kit limits operations, and the time that all calls take beyond what their lengths earn.
   * It interrupts the caller before a call and as it waits for workers: the result must be right,
   * and the interrupt still set.
   */
  TERMINATION("it terminates without throwing"),
  /**
   * Users select by name.
   *
   * <p>The kit asks ServiceLoader. A name is lower-case words joined by hyphens.
   */
  DISCOVERY("it is discoverable under a valid, unique name"),
  /**
   * Callers choose an in-place rotation because a second copy may not fit.
   *
   * <p>The kit fails one byte for every ten elements, garbage included, if that keeps growing over
   * a 16-fold length.
   */
  MEMORY("it allocates nothing that grows with the range"),
  /**
   * Listings and the choice of a default ask every provider, and options are per caller.
   *
   * <p>None may be null or throw, and each text is one line. The plugin must act the same after
   * {@code withOptions} was called on it, and the copies for different values must differ. The kit
   * also rotates with each option at the smallest number that it accepts, and at each word of its
   * line that it accepts.
   */
  METADATA("priority, description and options are sane, and withOptions returns a copy"),
  /**
   * An application has only the libraries that it was given.
   *
   * <p>{@code verify} hides its own libraries from the plugin.
   */
  DEPENDENCIES("it has every class that it needs"),
  /**
   * Lists, confined memory and callers' own sequences break on other threads.
   *
   * <p>The kit looks at the thread of every operation. {@code isShareable()} is false on one
   * sequence, true on another, and true for the caller alone on a third.
   */
  CONFINEMENT("a sequence stays on the calling thread unless it is shareable"),
  /**
   * Which thread gets there first differs from one machine and one run to the next.
   *
   * <p>The kit holds one thread back, and sees whether the others wait for it.
   */
  WORKER_ORDER("its own threads do not race"),
  /**
   * The caller goes on to use the data, or to free it, and must learn if it is scrambled.
   *
   * <p>The kit makes a worker slow, and has each thread's operation throw in turn. The call must
   * throw that exception or one that wraps it, and no operation may come later.
   */
  WORKER_END("its workers end with the call, and their failures reach the caller"),
  /**
   * Records may be a million times as wide as a byte.
   *
   * <p>For ranges up to 256 MiB, slots times width must fit one {@code byte[]}. It warns of scratch
   * that is over 64 MiB and over eight times the range.
   */
  SCRATCH_SIZE("its scratch can be allocated at every width"),
  /**
   * An application that selects the plugin makes it the preferred algorithm, so it would call
   * itself for ever.
   *
   * <p>The kit watches every call, and the creation of a freshly loaded copy.
   */
  SELECTION("it never calls Rotator.preferred()");

  private final String statement;

  Rule(String statement) {
    this.statement = statement;
  }

  /** The number in the manual and in test names. */
  @SuppressWarnings("EnumOrdinal") // The order is part of the contract.
  public int number() {
    return ordinal() + 1;
  }

  @Override
  public String toString() {
    return "Rule " + number() + " (" + statement + ")";
  }
}
