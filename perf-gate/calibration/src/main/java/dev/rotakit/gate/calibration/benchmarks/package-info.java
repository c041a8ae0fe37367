/** Runs the gate for JMH benchmarks on edits whose right verdict is known. */
@NullMarked
package dev.rotakit.gate.calibration.benchmarks;

import org.jspecify.annotations.NullMarked;
