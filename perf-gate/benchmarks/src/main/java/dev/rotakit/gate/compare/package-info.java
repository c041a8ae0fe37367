/** Reads two sets of JMH's results in any of its formats, and matches their rows. */
@NullMarked
package dev.rotakit.gate.compare;

import org.jspecify.annotations.NullMarked;
