package dev.rotakit.internal;

/**
 * Marks a built-in that leaves short ranges of arrays and lists to the typed code in {@code
 * Rotator}. There, the way to any algorithm takes longer than the rotation.
 */
public interface DelegatesShortRanges {}
