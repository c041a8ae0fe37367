/** The words of the upper half: a cell, and its element type, size, split and contender. */
@NullMarked
package dev.rotakit.gate.rotation;

import org.jspecify.annotations.NullMarked;
