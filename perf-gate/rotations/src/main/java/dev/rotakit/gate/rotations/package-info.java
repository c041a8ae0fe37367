/** The words of the upper half: a cell, and its element type, size, split and contender. */
@NullMarked
package dev.rotakit.gate.rotations;

import org.jspecify.annotations.NullMarked;
