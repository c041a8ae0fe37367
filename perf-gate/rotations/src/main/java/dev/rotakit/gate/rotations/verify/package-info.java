/** Runs the TCK and counts moves, with no timing. */
@NullMarked
package dev.rotakit.gate.rotations.verify;

import org.jspecify.annotations.NullMarked;
