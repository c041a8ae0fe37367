/** Shows the times and moves of rotations. */
@NullMarked
package dev.rotakit.gate.rotations.charts;

import org.jspecify.annotations.NullMarked;
