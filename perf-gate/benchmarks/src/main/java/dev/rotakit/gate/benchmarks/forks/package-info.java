/**
 * Runs forks of a benchmark on each side's own JMH, and finds out how they should run.
 *
 * <p>Each side has a host JVM of its own, since a host and its forks must have the same JMH. A new
 * host for every fork would double the time spent starting JVMs, so one is replaced only after a
 * failure, which may leave it hanging.
 *
 * <p>JMH's generated class is rewritten, since only that class knows where a fixture or the timed
 * loop starts. An agent would change how the JVM starts.
 *
 * <p>The pilot compares parts of one pair, since two JVMs differ by more than the distortions that
 * it looks for.
 */
@NullMarked
package dev.rotakit.gate.benchmarks.forks;

import org.jspecify.annotations.NullMarked;
