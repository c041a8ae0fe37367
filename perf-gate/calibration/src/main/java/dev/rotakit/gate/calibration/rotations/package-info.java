/** Runs the gate on edits whose right verdict is known. */
@NullMarked
package dev.rotakit.gate.calibration.rotations;

import org.jspecify.annotations.NullMarked;
