/** Runs the gate on edits whose right verdict is known. */
@NullMarked
package dev.rotakit.gate.calibrate;

import org.jspecify.annotations.NullMarked;
