package dev.rotakit.gate.rotations.timing;

import java.io.Serializable;

/**
 * What a turn took, besides its time.
 *
 * @param waitingNanos for which it was ready to run and had no processor
 * @param compilingNanos in steps of a millisecond
 */
public record TurnUsage(long rotations, long bytes, long waitingNanos, long compilingNanos)
    implements Serializable {}
