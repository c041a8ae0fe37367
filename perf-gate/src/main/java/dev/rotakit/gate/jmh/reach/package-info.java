/**
 * Finds the JMH benchmarks that can reach what differs between two builds.
 *
 * <p>A benchmark is traced, and its bytecode is followed too. A trace alone misses rare paths.
 * Bytecode alone misses reflection, and cannot tell parameters apart.
 */
@NullMarked
package dev.rotakit.gate.jmh.reach;

import org.jspecify.annotations.NullMarked;
