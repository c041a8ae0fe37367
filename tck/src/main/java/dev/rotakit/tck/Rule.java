package dev.rotakit.tck;

/** The numbered rules. Numbers never change; a new rule takes the next one. */
public enum Rule {
  /** Callers must be able to swap one algorithm for another and see no difference. */
  RESULT("the result is the rotation, for every element type"),
  /** Other threads may own the rest of the array, so even a restored write is a bug. */
  RANGE("nothing outside the range is read or written"),
  /** Callers plan with the declared bound, and gates compare exact counts. */
  MOVES("moves are repeatable, at most 3n and at most maxMoves"),
  /** Scratch is shared between calls and holds leftovers. */
  SCRATCH("scratch stays as declared and is written before it is read"),
  /** Off-heap sequences are longer than any array. */
  LONG_POSITIONS("long positions and long ranges work"),
  /** One instance serves every thread. */
  CONCURRENCY("one instance is safe under concurrent use"),
  /** A rotation that stops midway leaves the data scrambled. */
  TERMINATION("it terminates without throwing"),
  /** Users select by name. */
  DISCOVERY("it is discoverable under a valid, unique name"),
  /** Callers choose an in-place rotation because a second copy may not fit. */
  MEMORY("it allocates nothing that grows with the range"),
  /** Listings and the choice of a default ask every provider, and options are per caller. */
  METADATA("priority, description and options are sane, and withOptions returns a copy"),
  /** An application has only the libraries that it was given. */
  DEPENDENCIES("it has every class that it needs"),
  /** Lists, confined memory and callers' own sequences break on other threads. */
  CONFINEMENT("a sequence stays on the calling thread unless it is shareable"),
  /** Which thread gets there first differs from one machine and one run to the next. */
  WORKER_ORDER("its own threads do not race"),
  /** The caller goes on to use the data, or to free it, and must learn if it is scrambled. */
  WORKER_END("its workers end with the call, and their failures reach the caller"),
  /** Records may be a million times as wide as a byte. */
  SCRATCH_SIZE("its scratch can be allocated at every width");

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
