/** Runs forks of a benchmark on each side's own JMH, and finds out how they should run. */
@NullMarked
package dev.rotakit.gate.jmh.run;

import org.jspecify.annotations.NullMarked;
