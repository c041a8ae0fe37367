/** The gate for any project's JMH benchmarks: what to time, the timing, and the findings. */
@NullMarked
package dev.rotakit.gate.benchmarks;

import org.jspecify.annotations.NullMarked;
