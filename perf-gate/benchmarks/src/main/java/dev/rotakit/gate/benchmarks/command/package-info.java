/** The gate for JMH benchmarks, and its options. */
@NullMarked
package dev.rotakit.gate.benchmarks.command;

import org.jspecify.annotations.NullMarked;
