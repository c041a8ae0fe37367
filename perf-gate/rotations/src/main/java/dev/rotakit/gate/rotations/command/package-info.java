/** The gate for rotations and its options, and the commands that are only for rotations. */
@NullMarked
package dev.rotakit.gate.rotations.command;

import org.jspecify.annotations.NullMarked;
