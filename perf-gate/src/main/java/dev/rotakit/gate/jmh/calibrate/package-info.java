/** Runs the gate for JMH benchmarks on edits whose right verdict is known. */
@NullMarked
package dev.rotakit.gate.jmh.calibrate;

import org.jspecify.annotations.NullMarked;
