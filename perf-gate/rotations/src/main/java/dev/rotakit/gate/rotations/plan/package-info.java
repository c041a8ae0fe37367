/** Chooses the cells of a gate or a sweep, their controls and their limits. */
@NullMarked
package dev.rotakit.gate.rotations.plan;

import org.jspecify.annotations.NullMarked;
