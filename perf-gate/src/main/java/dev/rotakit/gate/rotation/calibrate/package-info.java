/** Runs the gate on edits whose right verdict is known. */
@NullMarked
package dev.rotakit.gate.rotation.calibrate;

import org.jspecify.annotations.NullMarked;
