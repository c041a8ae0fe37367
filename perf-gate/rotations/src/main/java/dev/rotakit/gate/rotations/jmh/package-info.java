/** The JMH benchmark that times every rotation. */
@NullMarked
package dev.rotakit.gate.rotations.jmh;

import org.jspecify.annotations.NullMarked;
