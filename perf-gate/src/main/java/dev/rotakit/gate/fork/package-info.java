/**
 * The ordinary JMH benchmarks that {@code rotakit jmh} runs. Stored results name them, so their
 * package, classes and methods keep their names.
 */
@NullMarked
package dev.rotakit.gate.fork;

import org.jspecify.annotations.NullMarked;
