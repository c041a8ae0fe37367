package dev.rotakit.internal;

/**
 * Marks a built-in that promises a result and no method, so that {@code Rotator} may choose a
 * better way. Typed code gets the short ranges, where the way to any algorithm takes longer than
 * the rotation. Wide elements are rotated as bytes.
 */
public interface DelegatesShortRanges {}
