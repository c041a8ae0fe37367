/**
 * Starts the forks of a gate or a sweep, and judges the costs that only rotations have.
 *
 * <p>A fork times many cells. So warm-up is paid for once, and the next fork carries only what is
 * undecided.
 */
@NullMarked
package dev.rotakit.gate.rotations.measure;

import org.jspecify.annotations.NullMarked;
