/** Finds the JMH benchmarks that can reach what differs between two builds. */
@NullMarked
package dev.rotakit.gate.jmh.reach;

import org.jspecify.annotations.NullMarked;
