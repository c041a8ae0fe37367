/** Starts the forks of a gate or a sweep, and judges the costs that only rotations have. */
@NullMarked
package dev.rotakit.gate.rotation.measure;

import org.jspecify.annotations.NullMarked;
