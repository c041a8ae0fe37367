/** Finds the fastest algorithm for each type and size, and writes a profile that names them. */
@NullMarked
package dev.rotakit.gate.rotations.tune;

import org.jspecify.annotations.NullMarked;
